// The loop round the lattice, through the data format converter (DFC), in either direction.
import { type Lattice, latticePass, latticePeaks, passGrowth, pow } from "@tapsmith/dsp";
import { type Format, formatOf, type Netlist, rangeOf, type Signal, union } from "@tapsmith/rtl";
import type { Core } from "../../core.ts";
import { DelayLines } from "../../parts/delay-line.ts";
import type { DwtRequest } from "../architecture.ts";
import { bandBits, FrameShell } from "../parts/frame-shell.ts";
import { BlockMultipliers } from "../parts/multipliers.ts";
import { bandFormat, integersOf, restoredFormat, restoredSample, sampleSpan } from "../parts/words.ts";
import { LANES, type LatticeRequest, sharedLattice } from "./lattice.ts";
import { foldedDiagram, foldedSchedule } from "./pictures.ts";
import { type Choice, Sequencer } from "./sequencer.ts";
import {
  converterRegisters,
  detailDelays,
  type Folding,
  later,
  type Run,
  stepsOf,
  type Timetable,
  timetableOf,
  type Value,
} from "./timetable.ts";

type Request = DwtRequest<Lattice>;
type Built = { netlist: Netlist; nodeWires: readonly string[] };
/** A value, and the slot in which it is used. */
type Reader = (value: Value) => Choice;

interface Loop extends LatticeRequest {
  /** For each level from 0, the word that holds its approximation. */
  readonly formats: readonly Format[];
  readonly resultFormat: Format;
  sourceOf(value: Value, results: readonly Signal[]): Signal;
  operands(read: Reader): Choice[][];
}

/** The input register and the output register. */
const SHELL_CLOCKS = 2;

const holding = (...peaks: number[]) => formatOf(integersOf({ min: -Math.max(1, ...peaks), max: Math.max(...peaks) }));

const namedBands = (bands: readonly Run[]) =>
  Object.fromEntries(bands.map((run, user) => [user === 0 ? `a${bands.length - 1}` : `d${user}`, run]));

function closeLoop(loop: Loop): { results: readonly Signal[]; read: Reader } {
  const { sequencer, table, formats, resultFormat, sourceOf } = loop;
  const { m } = sequencer;
  m.section(
    "DFC: even and odd words of each level's approximation wait here until they are due. Level 0 is the samples.",
  );
  const registers = [...converterRegisters(table.values)].map(([name, values]) => {
    const range = rangeOf(formatOf(union(...values.map(({ level }) => rangeOf(formats[level])))));
    return { values, register: m.register(`${name}_q`, range) };
  });
  const lastStage = table.depth > 0 ? LANES.map((lane) => m.register(`result_${lane}_q`, rangeOf(resultFormat))) : [];
  let results: readonly Signal[] = lastStage;
  const read: Reader = (value) => [
    later(value.made, value.life),
    registers.find(({ values }) => values.includes(value))?.register ?? sourceOf(value, results),
  ];

  const operands = loop.operands(read).map((choices, k) => m.named(`in_${LANES[k]}`, sequencer.pick(choices)));
  const ends = sharedLattice(loop, operands).map((end) => m.slice(end, 0, resultFormat));
  for (const [k, register] of lastStage.entries()) register.drive(ends[k], sequencer.moving);
  if (table.depth === 0) results = ends.map((end, k) => m.named(`result_${LANES[k]}`, end));

  m.section("The DFC loads each word in the step that makes it.");
  for (const { values, register } of registers) {
    const word = m.slice(sourceOf(values[0], results), 0, formatOf(register.range));
    register.drive(word, sequencer.loading(...values.map(({ made }) => made)));
  }
  return { results, read };
}

function forward(request: Request, table: Timetable, lows: readonly number[], coefficient: Format): Built {
  const { levels, samples, fractionBits } = request;
  const shell = new FrameShell(request.name, samples, table.lengths[0]);
  const { m } = shell;
  const sequencer = new Sequencer(shell, table, { samples: table.samples });
  const multipliers = new BlockMultipliers(m, request);
  const inBandUnits = (value: Value, [slot, word]: Choice): Choice => [
    slot,
    value.level === 0 ? m.shiftRight(word, -fractionBits) : word,
  ];
  const { results } = closeLoop({
    ...{ sequencer, multipliers, table, resultFormat: coefficient },
    pass: latticePass(request.structure, "forward", table.detailSign),
    peaks: lows.slice(0, levels).map((peak) => [peak, peak]),
    formats: lows.map((peak, level) => (level === 0 ? formatOf(sequencer.word.range) : holding(peak))),
    sourceOf: ({ level }, [, low]) => (level === 0 ? sequencer.word : low),
    operands: (read) =>
      ["even", "odd"].map((wanted) =>
        table.values.filter(({ parity }) => parity === wanted).map((value) => inBandUnits(value, read(value))),
      ),
  });

  m.section("Details leave as they are made, and the last approximation in the slot that no level has.");
  const { bands } = table;
  const approximation = m.delay("approximation_q", results[1], sequencer.loading(bands[levels]));
  const word = m.mux(sequencer.isIn(bands[0]), approximation, results[0]);
  const user = sequencer.pick(bands.map((run, band) => [run, m.constant(BigInt(band))]));
  const netlist = sequencer.finish([word, user], coefficient.width, namedBands(bands));
  return { netlist, nodeWires: multipliers.nodeWires };
}

function inverse(request: Request, table: Timetable, coefficient: Format, inputs: number): Built {
  const { levels } = request;
  const { bands, starts, values } = table;
  const shell = new FrameShell(request.name, { bits: coefficient.width, signed: true }, inputs, bandBits(levels + 1));
  const { m, reset } = shell;
  const sequencer = new Sequencer(shell, table, namedBands(bands));
  const multipliers = new BlockMultipliers(m, request);

  m.section("Each level's details wait in a delay line until the coarser levels have rebuilt their approximation.");
  const details = detailDelays(table).map((words, index): Choice => {
    const line = new DelayLines(m, words, { ...sequencer.loading(bands[index + 1]), reset });
    return [starts[index], line.delay(`d${index + 1}_wait`, sequencer.word)];
  });

  // Any words may come, so these bounds do not rest on the forward transform's.
  const pass = latticePass(request.structure, "inverse", table.detailSign);
  const grown = passGrowth(pass)[pass.alphas.length];
  const largest = pow(2, coefficient.width - 1);
  const lows = [largest];
  while (lows.length <= levels) lows.unshift(Math.max(...grown([lows[0], largest])));
  const { read } = closeLoop({
    ...{ sequencer, multipliers, table, pass, resultFormat: holding(...lows.slice(0, levels)) },
    peaks: lows.slice(1).map((peak) => [peak, largest]),
    formats: lows.map((peak) => holding(peak)),
    sourceOf: ({ parity }, [even, odd]) => (parity === "even" ? even : odd),
    operands: (due) => [[...values.filter(({ level }) => level > 0).map(due), [bands[0], sequencer.word]], details],
  });

  m.section("Level 1 makes two samples at once, and they leave in turn.");
  const sample = m.named("sample", sequencer.pick(values.filter(({ level }) => level === 0).map(read)));
  const { bits } = restoredFormat(request);
  const netlist = sequencer.finish([restoredSample(m, sample, request)], bits, { samples: table.samples });
  return { netlist, nodeWires: multipliers.nodeWires };
}

export function foldedCore(request: Request, folding: Folding): Core {
  const { structure, levels, samples, direction } = request;
  const table = timetableOf(request, folding);
  const { min, max } = sampleSpan(request);
  const { low, high } = latticePeaks(structure, levels, Math.max(-min, max));
  const coefficient = holding(...low.slice(1), ...high);
  const isForward = direction === "forward";
  const inputs = isForward ? table.samples.count : table.bands.reduce((sum, { count }) => sum + count, 0);
  const firstOutput = isForward ? table.bands[1] : table.samples;
  return {
    ...(isForward ? forward(request, table, low, coefficient) : inverse(request, table, coefficient, inputs)),
    input: { ...(isForward ? samples : { bits: coefficient.width, signed: true }), lanes: 1 },
    output: { ...(isForward ? bandFormat(coefficient.width) : restoredFormat(request)), lanes: 1 },
    latency: SHELL_CLOCKS + (table.continuous ? 0 : firstOutput.first),
    clocksPerInput: stepsOf(table) / inputs,
    diagram: foldedDiagram(request, table),
    schedule: foldedSchedule(request, table),
  };
}
