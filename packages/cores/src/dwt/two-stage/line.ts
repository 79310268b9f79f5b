import { asIntegers, type Taps } from "@tapsmith/dsp";
import { type Signal, union } from "@tapsmith/rtl";
import type { Core } from "../../core.ts";
import type { Compression } from "../../parts/compressor-plan.ts";
import { onlyWhen } from "../../parts/counter.ts";
import type { DwtRequest, DwtTask } from "../architecture.ts";
import { type LevelRanges, periodicBandRanges } from "../parts/band-ranges.ts";
import { FrameShell } from "../parts/frame-shell.ts";
import { measureTiming } from "../parts/timing.ts";
import { bandFormat } from "../parts/words.ts";
import { twoStageChart, twoStageDiagram } from "./pictures.ts";
import { planTwoStage, type Result, type Transfer } from "./plan.ts";
import { EACH, Programme } from "./programme.ts";
import { registerFile, stageOf } from "./register-file.ts";
import type { Shape } from "./schedule.ts";
import { processingUnit } from "./unit.ts";

const shapeOf = ({ size: [length], levels, structure }: DwtTask<Taps>): Shape => ({
  length,
  levels,
  taps: structure.decLo.length,
});

/** The `tuser` of each of a frame's outputs. */
export const twoStageOrder = (task: DwtTask<Taps>): number[] =>
  planTwoStage(shapeOf(task)).transfers.map(({ user }) => user);

/** Stage 1's samples, oldest first. They move by two in each slot, and the frame's first ones follow its last. */
function inputWindow(programme: Programme, sample: Signal, { length, taps }: Shape): Signal[] {
  const { m, clock, reading } = programme;
  m.section("Window of stage 1. The frame's first samples are kept, and go round again after its last.");
  const count = Math.min(length, taps - 2);
  const kept = Array.from({ length: count }, (_, k) => m.register(`head${k}_q`, sample.range));
  const x = count > 0 ? m.named("x", m.mux(reading, sample, kept[count - 1])) : sample;
  const keeping = onlyWhen(m, programme.step, m.or(m.less(clock, m.constant(BigInt(count))), m.not(reading)));
  for (const [k, register] of kept.entries()) register.drive(k > 0 ? kept[k - 1] : x, keeping);

  const window = Array.from({ length: taps }, (_, k) => m.register(`window${k}_q`, sample.range));
  const later = [...window.slice(2), m.delay("x_even_q", x, programme.onParity(0)), x];
  const moving = programme.onParity(1);
  for (const [k, register] of window.entries()) register.drive(later[k], moving);
  return window;
}

export function twoStageLine(request: DwtRequest<Taps>, method: Compression): Core {
  const { structure: bank, samples, fractionBits } = request;
  const shape = shapeOf(request);
  const { length, levels, taps } = shape;
  const plan = planTwoStage(shape);
  const ranges = periodicBandRanges(bank, request);
  const rangeOf = ({ level, band }: Result) => ranges[level - 1][band];

  const shell = new FrameShell(request.name, samples, length);
  const { m, input, reset } = shell;
  const { advance, finish } = shell.inLockstep();
  const programme = new Programme(m, plan.period, length, { offered: input.valid, advance, reset });
  input.take(m.and(advance, programme.reading));

  const { integers, shift } = asIntegers([...bank.decLo.toReversed(), ...bank.decHi.toReversed()]);
  const unit = (name: string, window: readonly Signal[], droppedBits: number, own: readonly LevelRanges[]) =>
    processingUnit(m, name, {
      ...{ window, droppedBits, method, isHigh: programme.odd, clocking: programme.step },
      ...{ low: integers.slice(0, taps), high: integers.slice(taps) },
      range: union(...own.flatMap(({ low, high }) => [low, high])),
    });
  const window = inputWindow(programme, input.words[0], shape);
  const units = [unit("stage1", window, shift - fractionBits, ranges.slice(0, 1))];
  const results = () => units.map(({ result }) => result);

  if (levels > 1) {
    m.section("Buffer: an approximation keeps its register until its last use, and stage 2 reads a window from them.");
    const buffer = registerFile(programme, "buffer", plan.buffer, rangeOf);
    const operands = window.map((_, tap) => {
      const reads = plan.reads.map(({ clock, registers }) => [clock, buffer.registers[registers[tap]]] as const);
      return programme.choice(`operand${tap}`, EACH.slot, reads);
    });
    units.push(unit("stage2", operands, shift, ranges.slice(1)));
    m.section("Both stages write their approximations to the buffer.");
    buffer.write(results());
  }

  m.section("Output: results leave in the order in which they are made, one a clock.");
  const queue = registerFile(programme, "waiting", plan.waiting, rangeOf);
  queue.write(results());
  const onTransfers = <Value>(value: (transfer: Transfer) => Value) =>
    plan.transfers.map((transfer) => [transfer.lastRead, value(transfer)] as const);
  const sources = onTransfers((each) =>
    each.register === undefined ? units[stageOf(each)].result : queue.registers[each.register],
  );
  const [users, turns] = [onTransfers(({ user }) => user), onTransfers(() => 1)];
  const words = [programme.choice("coefficient", EACH.clock, sources), programme.field("band", EACH.clock, users)];
  const valid = m.and(programme.fed, programme.field("gives", EACH.clock, turns));
  const last = m.equal(programme.clock, m.constant(BigInt(turns[length - 1][0])));
  const netlist = finish({ valid, last, words }, words[0].width);

  const { latency, pause } = measureTiming(netlist, length, []);
  return {
    ...{ netlist, latency, clocksPerInput: (length + pause) / length, nodeWires: [] },
    input: { ...samples, lanes: 1 },
    output: { ...bandFormat(words[0].width), lanes: 1 },
    diagram: twoStageDiagram(shape, plan, units),
    schedule: twoStageChart(shape, plan),
  };
}
