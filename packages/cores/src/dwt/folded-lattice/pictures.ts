import type { Lattice } from "@tapsmith/dsp";
import { type Block, counted, type Diagram } from "../../diagram.ts";
import type { Occupancy, Schedule, ScheduleRow } from "../../schedule.ts";
import type { DwtTask } from "../architecture.ts";
import { converterRegisters, detailDelays, later, mostAlive, type Slot, stepsOf, type Timetable } from "./timetable.ts";

const LEAST_STEPS_SHOWN = 32;

export function foldedDiagram({ structure, levels, direction }: DwtTask<Lattice>, table: Timetable): Diagram {
  const sections = structure.alphas.length;
  const stages = table.sectionStages > 0 ? `, ${counted(table.sectionStages, "stage")}` : "";
  const converter: Block = {
    label: "DFC",
    detail: `${counted(converterRegisters(table.values).size, "word")} between levels`,
    role: "storage",
    fedBy: { label: "Schedule", detail: `${counted(levels, "level")} by the low bits of a count`, role: "control" },
  };
  const units: Block = { label: "DCU", detail: "a word for each level", role: "storage", copies: sections - 1 };
  const lattice: Block = {
    label: "Lattice PE",
    detail: `2 products, 2 adders${stages}`,
    role: "arithmetic",
    copies: sections,
    loops: levels > 1,
    fedBy: sections > 1 ? units : undefined,
  };
  const gain: Block = { label: "Gain", detail: "2 products", role: "arithmetic" };
  if (direction === "forward") {
    return [
      converter,
      lattice,
      gain,
      { label: "Band order", detail: "1 word waits for the idle slot", role: "storage" },
    ];
  }
  const words = detailDelays(table).reduce((sum, each) => sum + each);
  return [{ label: "Detail delays", detail: counted(words, "word"), role: "storage" }, converter, lattice, gain];
}

export function foldedSchedule({ structure, levels, direction }: DwtTask<Lattice>, table: Timetable): Schedule {
  const { starts, bands, samples, values, lengths, depth, sectionStages, continuous } = table;
  const sections = structure.alphas.length;
  const isForward = direction === "forward";
  // The chart ends once every level has had the lattice twice.
  const busy = Math.max(...starts.map(({ first }) => first)) + depth + (3 << (levels - 1)) + 1;
  const to = Math.min(Math.max(busy, LEAST_STEPS_SHOWN), continuous ? Infinity : stepsOf(table));
  const from = Math.max(0, to - Math.max(LEAST_STEPS_SHOWN, 2 << levels));

  /** Occurrence n of the slot holds word `index + stride * n` of a band, if it has one. */
  function spans({ first, period }: Slot, steps: number, level: number, band: string, index = 0, stride = 1) {
    const found: Occupancy[] = [];
    for (let n = Math.floor((from - first - steps) / period) + 1; first + n * period < to; n++) {
      const [start, word] = [first + n * period, index + stride * n];
      if (word < 0 || (!continuous && word >= lengths[level])) continue;
      found.push({ from: start, to: start + steps, level, label: `${level === 0 ? "x" : band + level}[${word}]` });
    }
    return found;
  }
  const row = (name: string, parts: Occupancy[][]): ScheduleRow => ({
    name,
    spans: parts.flat().sort((a, b) => a.from - b.from),
  });
  const sampleSpans = [spans(samples, 1, 0, "x")];
  const bandSpans = bands.map((run, user) => spans(run, 1, user || levels, user === 0 ? "a" : "d"));
  const element = (name: string, section: number) =>
    row(
      name,
      starts.map((run, index) => spans(later(run, section * sectionStages), 1, index + 1, "L")),
    );
  const pipelined = [...new Set([0, sections - 1])].map((section) => element(`PE ${section}`, section));

  const converter = [...converterRegisters(values)].map(([name, held]) =>
    row(
      name,
      held.map(({ made, life, level, index }) => spans(later(made, 1), life, level, "a", index, 2)),
    ),
  );
  const approximation = row("approximation", [spans(later(bands[levels], 1), 1 << (levels - 1), levels, "a")]);
  const firstUnit = starts.map((run, index) =>
    row(`dcu1_l${index + 1}`, [spans(later(run, sectionStages + 1), run.period, index + 1, "L")]),
  );
  return {
    ...{ step: "clock", from, to },
    units: [
      row("Input", isForward ? sampleSpans : bandSpans),
      ...(depth > 0 ? pipelined : [element("Lattice", 0)]),
      row("Output", isForward ? bandSpans : sampleSpans),
    ],
    registers: [...converter, ...(isForward ? [approximation] : []), ...(sections > 1 ? firstUnit : [])],
    caption:
      `L2[3] is pair 3 of level 2. The DFC has ${counted(converter.length, "register")}, and holds at most ` +
      `${counted(mostAlive(values), "word")} at once.${sections > 2 ? " The other DCUs work as the first does." : ""}`,
  };
}
