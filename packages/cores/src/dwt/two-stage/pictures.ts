import { type Block, counted, type Diagram } from "../../diagram.ts";
import type { Occupancy, Schedule } from "../../schedule.ts";
import type { Held, TwoStagePlan } from "./plan.ts";
import { byRegister } from "./register-file.ts";
import type { Job, Shape } from "./schedule.ts";
import type { Unit } from "./unit.ts";

/** Enough for the longest frame that is decomposed whole. Longer ones repeat a pattern. */
const MOST_SLOTS_SHOWN = 256;

export function twoStageChart({ taps }: Shape, plan: TwoStagePlan): Schedule {
  const { stages, buffer, startDelay } = plan;
  const lastSlot = Math.max(...stages.map((jobs) => jobs.at(-1)?.slot ?? 0));
  const to = Math.min(lastSlot, MOST_SLOTS_SHOWN) + 1;
  const shown = (spans: readonly Occupancy[]) => spans.filter(({ from }) => from < to);
  const worked = ({ slot, level, index }: Job) => ({ from: slot, to: slot + 1, level, label: `a${level}[${index}]` });
  const held = (value: Held) => ({
    ...worked(value),
    from: value.slot + 1,
    to: value.slot + 1 + (value.lastRead - value.made) / 2,
  });
  const start = stages[1].length > 0 ? `Stage 2 starts in slot ${startDelay + 2}, and the` : "The";
  const wrapped = taps > 2 && buffer.length > 0 ? " A level's first samples stay until its window wraps around." : "";
  return {
    ...{ step: "slot", from: 1, to },
    units: stages.flatMap((jobs, k) =>
      jobs.length > 0 ? { name: `Stage ${k + 1}`, spans: shown(jobs.map(worked)) } : [],
    ),
    registers: byRegister(buffer).map((values, k) => ({ name: `buffer${k}`, spans: shown(values.map(held)) })),
    caption: `A slot is two clocks, for an approximation and its detail. ${start} frame ends in slot ${lastSlot}.${wrapped}`,
  };
}

export function twoStageDiagram({ taps, levels }: Shape, plan: TwoStagePlan, units: readonly Unit[]): Diagram {
  const registers = (values: readonly Held[]) => counted(byRegister(values).length, "register");
  const [first, second] = units.map(({ networks }, k): Block => {
    const layers = counted(Math.max(...networks.map(({ length }) => length)), "layer");
    return {
      label: `Stage ${k + 1}`,
      detail: `2 MAC networks, ${layers} deep`,
      role: "arithmetic",
      fedBy: { label: "Coefficients", detail: `${taps} taps, low and high by turns`, role: "storage" },
      loops: k > 0 && levels > 2,
    };
  });
  const programme: Block = { label: "Schedule ROM", detail: counted(plan.period, "clock"), role: "control" };
  const buffer: Block = { label: "Buffer", detail: registers(plan.buffer), role: "storage", fedBy: programme };
  const output: Block = { label: "Output queue", detail: registers(plan.waiting), role: "storage" };
  return [
    { label: "Window", detail: `${taps} samples, wrapping around`, role: "storage" },
    first,
    ...(second ? [buffer, second] : []),
    ...(plan.waiting.length > 0 ? [output] : []),
  ];
}
