// The 1-D transform by convolution, with PyWavelets' band lengths: each has (length + taps - 1) / 2 samples.
import { levelLengths, type Span, shortened, type Taps } from "@tapsmith/dsp";
import { BIT, type Netlist, type Signal, signedWidth, union } from "@tapsmith/rtl";
import type { Core } from "../../core.ts";
import { counter } from "../../parts/counter.ts";
import type { DwtRequest } from "../architecture.ts";
import { type Circuit, type Flow, paired, stage, unpaired, withWords } from "../parts/flow.ts";
import { bandBits, FrameShell } from "../parts/frame-shell.ts";
import { BlockMultipliers } from "../parts/multipliers.ts";
import { queue } from "../parts/queue.ts";
import { measureTiming, settleTiming } from "../parts/timing.ts";
import { forked, joined, queueName } from "../parts/tree.ts";
import { bandFormat, integersOf, restoredFormat, restoredSample, sampleSpan } from "../parts/words.ts";
import { extended } from "./extension.ts";
import { filtered } from "./filters.ts";
import { outputSpans, type PolyphaseForm, type PolyphasePlan, planPolyphase } from "./plan.ts";

interface Line extends DwtRequest<Taps> {
  readonly plan: PolyphasePlan;
  /** Of the frame, and then of each level's bands. */
  readonly lengths: readonly number[];
  readonly depths: readonly number[];
  readonly coefficientBits: number;
}

type Built = { netlist: Netlist; nodeWires: readonly string[] };

/** Even lengths stand for frames in which every low word has a high one. */
const WHOLE_PAIRS = 2;

const coefficientCount = (lengths: readonly number[]) =>
  lengths.slice(1).reduce((a, b) => a + b) + (lengths.at(-1) ?? 0);

/** A level's details take turns with the words of the coarser levels, which outnumber them and end the frame. */
function turns({ m, reset }: Circuit, level: number, details: number) {
  const isDetail = m.register(`d${level}_turn_q`, BIT, { initial: 1n });
  const count = counter(m, `d${level}_count`, details);
  const step = (taken: Signal, last: Signal) => {
    count.run({ enable: m.and(taken, isDetail), reset });
    isDetail.drive(m.and(m.not(isDetail), m.or(last, m.not(count.isFirst))), { enable: taken, reset });
  };
  return { isDetail, step };
}

function merged(circuit: Circuit, level: number, coarser: Flow, details: Flow, count: number): Flow {
  const { m } = circuit;
  const { isDetail, step } = turns(circuit, level, count);
  const valid = m.named(`l${level}_out_valid`, m.mux(isDetail, details.valid, coarser.valid));
  const take = (ready: Signal) => {
    step(m.named(`l${level}_out_taken`, m.and(valid, ready)), coarser.last);
    details.take(m.and(ready, isDetail));
    coarser.take(m.and(ready, m.not(isDetail)));
  };
  const own = [details.words[0], m.constant(BigInt(level))];
  const words = ["out", "band"].map((label, k) =>
    m.named(`l${level}_${label}`, m.mux(isDetail, own[k], coarser.words[k])),
  );
  return { valid, last: m.and(m.not(isDetail), coarser.last), words, take };
}

function forward(line: Line): Built {
  const { levels, lengths, boundary, coefficientBits } = line;
  const shell = new FrameShell(line.name, line.samples, lengths[0]);
  const { m, reset } = shell;
  const circuit = { m, reset, multipliers: new BlockMultipliers(m, line) };

  function transform(level: number, samples: Flow, span: Span): Flow {
    const name = `l${level}`;
    m.section(`Level ${level} (${name}) extends its ${lengths[level - 1]} samples at both ends (${boundary}).`);
    const extension = {
      length: lengths[level - 1],
      boundary,
      first: 2 - line.structure.decLo.length,
      end: 2 * lengths[level],
    };
    const words = stage(circuit, `${name}_x`, extended(circuit, `${name}_extended`, samples, extension));
    // The samples get their fraction bits by losing fewer to the rounding.
    const plan = { ...line.plan, shift: line.plan.shift - (level === 1 ? line.fractionBits : 0) };
    const operands = plan.blocks.length > 1 ? paired(circuit, `${name}_pair`, words, WHOLE_PAIRS) : words;
    const pairs = filtered(circuit, name, plan, operands, [span, span]);
    if (level === levels) {
      m.section("Output order: each level's details take turns with the words of the coarser levels.");
      const both = unpaired(circuit, `${name}_out`, pairs, WHOLE_PAIRS);
      return withWords(both, both.words[0], m.mux(both.words[1], m.constant(BigInt(level)), m.constant(0n)));
    }
    m.section(`${name}: up to ${line.depths[level - 1]} details wait here for the coarser levels.`);
    const details = queue(circuit, queueName(level), line.depths[level - 1], pairs.words[1].range);
    const coarser = transform(
      level + 1,
      forked(circuit, name, pairs, details, WHOLE_PAIRS),
      outputSpans(plan, [span, span])[0],
    );
    return merged(circuit, level, coarser, details.head, lengths[level]);
  }

  const results = transform(1, shell.input, sampleSpan({ ...line, fractionBits: 0 }));
  const word = m.slice(results.words[0], 0, { width: coefficientBits, signed: true });
  const netlist = shell.finish(withWords(results, word, results.words[1]), coefficientBits);
  return { netlist, nodeWires: circuit.multipliers.nodeWires };
}

function inverse(line: Line): Built {
  const { levels, lengths, plan, coefficientBits } = line;
  const shell = new FrameShell(
    line.name,
    { bits: coefficientBits, signed: true },
    coefficientCount(lengths),
    bandBits(levels + 1),
  );
  const { m, reset } = shell;
  const circuit = { m, reset, multipliers: new BlockMultipliers(m, line) };
  const size = Number(1n << BigInt(coefficientBits - 1));
  const coefficient = { min: -size, max: size };
  const takesPairs = plan.blocks.length > 1;

  function operandsOf(level: number, own: Flow): { flow: Flow; span: Span } {
    const name = `l${level}`;
    if (level === levels)
      return { flow: takesPairs ? paired(circuit, `${name}_pair`, own, WHOLE_PAIRS) : own, span: coefficient };
    m.section(`Level ${level} (${name}): up to ${line.depths[level - 1]} details wait here for the coarser levels.`);
    const details = queue(circuit, queueName(level), line.depths[level - 1], own.words[0].range);
    const { isDetail, step } = turns(circuit, level, lengths[level]);
    const take = (coarserReady: Signal) => {
      const ready = m.named(`${name}_in_ready`, m.mux(isDetail, details.room, coarserReady));
      step(m.named(`${name}_in_taken`, m.and(own.valid, ready)), own.last);
      details.push(m.and(own.valid, isDetail, details.room), own.words[0]);
      own.take(ready);
    };
    const valid = m.named(`l${level + 1}_in_valid`, m.and(own.valid, m.not(isDetail)));
    const lows = restore(level + 1, { ...own, valid, take });
    m.section(`${name} pairs its approximation with its details.`);
    const pairs = joined(circuit, name, lows.flow, details.head, WHOLE_PAIRS);
    const words = takesPairs ? pairs : unpaired(circuit, `${name}_in`, pairs, WHOLE_PAIRS);
    const flow = stage(
      circuit,
      `${name}_x`,
      takesPairs ? words : withWords(words, words.words[0]),
      takesPairs ? ["low", "high"] : [],
    );
    return { flow, span: lows.span };
  }

  function restore(level: number, own: Flow): { flow: Flow; span: Span } {
    const { flow, span } = operandsOf(level, own);
    const pairs = filtered(circuit, `l${level}`, plan, flow, [span, coefficient]);
    const most = Math.max(...outputSpans(plan, [span, coefficient]).flatMap(({ min, max }) => [-min, max]));
    return { flow: unpaired(circuit, `l${level}_out`, pairs, lengths[level - 1]), span: { min: -most, max: most } };
  }

  m.section("Input register.");
  const samples = restore(1, stage(circuit, "x", shell.input)).flow;
  const netlist = shell.finish(
    withWords(samples, restoredSample(m, samples.words[0], line)),
    restoredFormat(line).bits,
  );
  return { netlist, nodeWires: circuit.multipliers.nodeWires };
}

/** The width that holds every band of the forward transform. */
function coefficientBitsOf(request: DwtRequest<Taps>): number {
  const plan = planPolyphase(request.structure, "forward", "shared");
  const bands = [sampleSpan(request)];
  for (let level = 0; level < request.levels; level++) bands.splice(0, 1, ...outputSpans(plan, [bands[0], bands[0]]));
  return signedWidth(union(...bands.map(integersOf)));
}

export function polyphaseLine(request: DwtRequest<Taps>, form: PolyphaseForm): Core {
  const { structure, levels, samples, direction, boundary } = request;
  const taps = structure.decLo.length;
  const isForward = direction === "forward";
  const [plan, coefficientBits] = [planPolyphase(structure, direction, form), coefficientBitsOf(request)];
  const lengthsOf = (length: number) => levelLengths(length, levels, taps, boundary);
  const inputsOf = (length: number) => (isForward ? length : coefficientCount(lengthsOf(length)));
  const build = (length: number, depths: readonly number[]) =>
    (isForward ? forward : inverse)({ ...request, plan, coefficientBits, lengths: lengthsOf(length), depths });

  const [length] = request.size;
  const short = shortened(length, levels, taps / 2 + 2);
  const queues = Array.from({ length: levels - 1 }, (_, index) => queueName(index + 1));
  const ample = queues.map(() => (4 * taps + 16) << levels);
  const { depths, latency, pause } = settleTiming(ample, (trial, gap) =>
    measureTiming(build(short, trial).netlist, inputsOf(short), queues, gap),
  );
  return {
    ...build(length, depths),
    input: { ...(isForward ? samples : { bits: coefficientBits, signed: true }), lanes: 1 },
    output: { ...(isForward ? bandFormat(coefficientBits) : restoredFormat(request)), lanes: 1 },
    latency,
    clocksPerInput: 1 + pause / inputsOf(length),
  };
}
