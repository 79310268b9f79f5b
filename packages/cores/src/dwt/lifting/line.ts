// The 1-D transform: a pipeline of steps for each level, and queues in which details wait for the coarser levels.
import {
  forwardSpans,
  inverseSpans,
  type LevelSpans,
  type Lifting,
  liftedLengths,
  liftingReach,
  shortened,
} from "@tapsmith/dsp";
import { BIT, type Netlist, type Signal, signedWidth, union } from "@tapsmith/rtl";
import type { Core } from "../../core.ts";
import type { DwtRequest } from "../architecture.ts";
import { type Flow, paired, stage, unpaired, withWords } from "../parts/flow.ts";
import { bandBits, FrameShell } from "../parts/frame-shell.ts";
import { BlockMultipliers } from "../parts/multipliers.ts";
import { queue } from "../parts/queue.ts";
import { measureTiming, settleTiming } from "../parts/timing.ts";
import { forked, joined, queueName } from "../parts/tree.ts";
import { bandFormat, integersOf, narrowed, restoredFormat, restoredSample, sampleSpan } from "../parts/words.ts";
import { LiftingArithmetic, planGains, planSteps } from "./constants.ts";
import { LANES, type LiftingCircuit, liftPairs } from "./steps.ts";

interface Line extends DwtRequest<Lifting> {
  readonly pipelineSteps: boolean;
  readonly length: number;
  /** Of the queue of each level but the last. */
  readonly depths: readonly number[];
  readonly spans: readonly LevelSpans[];
  readonly coefficientBits: number;
}

export type Built = { netlist: Netlist; nodeWires: readonly string[] };

export function circuitOf(
  { m, reset }: FrameShell,
  line: DwtRequest<Lifting> & Pick<Line, "pipelineSteps">,
): LiftingCircuit & Pick<Built, "nodeWires"> {
  const multipliers = new BlockMultipliers(m, line);
  const arithmetic = new LiftingArithmetic(m, multipliers);
  const steps = planSteps(line.structure, line.direction);
  return { m, reset, arithmetic, steps, pipelineSteps: line.pipelineSteps, nodeWires: multipliers.nodeWires };
}

/** By turns a word of the coarser levels, with its band, and one of this level's details. */
function merged({ m, reset }: LiftingCircuit, level: number, coarser: Flow, details: Flow, length: number): Flow {
  const turn = m.register(`d${level}_turn_q`, BIT);
  const closing = length % 2 === 0 ? m.register(`d${level}_closing_q`, BIT) : undefined;
  const valid = m.named(`l${level}_out_valid`, m.mux(turn, details.valid, coarser.valid));
  const last = m.named(`l${level}_out_last`, closing ? m.and(turn, closing) : m.and(m.not(turn), coarser.last));
  const take = (ready: Signal) => {
    const enable = m.named(`l${level}_out_taken`, m.and(valid, ready));
    turn.drive(m.not(closing ? turn : m.or(turn, last)), { enable, reset });
    closing?.drive(coarser.last, { enable });
    details.take(m.and(ready, turn));
    coarser.take(m.and(ready, m.not(turn)));
  };
  const own = [details.words[0], m.constant(BigInt(level))];
  const words = ["out", "band"].map((label, k) => m.named(`l${level}_${label}`, m.mux(turn, own[k], coarser.words[k])));
  return { valid, last, words, take };
}

function forward(line: Line): Built {
  const { levels, spans, coefficientBits } = line;
  const shell = new FrameShell(line.name, line.samples, line.length);
  const circuit = circuitOf(shell, line);
  const { m, arithmetic } = circuit;
  const [lowGain, highGain] = planGains(line.structure, "forward");
  const lengths = liftedLengths(line.length, levels);

  function transform(level: number, samples: Flow): Flow {
    const [name, length, span] = [`l${level}`, lengths[level - 1], spans[level - 1]];
    m.section(`Level ${level} (${name}) takes its ${length} samples in pairs.`);
    const raw = paired(circuit, `${name}_pair`, samples, length);
    const widened = raw.words.map((word) => (level === 1 ? m.shiftRight(word, -line.fractionBits) : word));
    const pairs = liftPairs(circuit, name, withWords(raw, ...widened), length, span.steps);
    const withLowGain = (flow: Flow) => {
      if (!lowGain) return flow;
      m.section(`${name}: the low band's gain.`);
      const low = narrowed(m, arithmetic.scaled(lowGain, flow.words[0], `${name}_gain`), span.low);
      return stage(circuit, `${name}_scaled`, withWords(flow, ...flow.words.with(0, low)), LANES);
    };
    if (level === levels) {
      const scaled = withLowGain(pairs);
      m.section("Output order: each coefficient leaves in the place of the sample that it replaces.");
      const both = unpaired(circuit, `${name}_out`, scaled, length);
      return withWords(both, both.words[0], m.mux(both.words[1], m.constant(BigInt(level)), m.constant(0n)));
    }
    m.section(`${name}: up to ${line.depths[level - 1]} details wait here for the coarser levels.`);
    const details = queue(circuit, queueName(level), line.depths[level - 1], pairs.words[1].range);
    const coarser = transform(level + 1, withLowGain(forked(circuit, name, pairs, details, length)));
    return merged(circuit, level, coarser, details.head, length);
  }

  let results = transform(1, stage(circuit, "x", shell.input));
  if (highGain) {
    m.section("The high band's gain, in one multiplier for the details of every level.");
    results = stage(circuit, "unscaled", results, ["", "band"]);
    const [word, band] = results.words;
    const scaled = m.mux(m.equal(band, m.constant(0n)), word, arithmetic.scaled(highGain, word, "high_gain"));
    results = withWords(results, scaled, band);
  }
  const [word, band] = results.words;
  const fitted = withWords(results, m.slice(word, 0, { width: coefficientBits, signed: true }), band);
  return { netlist: shell.finish(fitted, coefficientBits), nodeWires: circuit.nodeWires };
}

function inverse(line: Line): Built {
  const { levels, spans } = line;
  const shell = new FrameShell(
    line.name,
    { bits: line.coefficientBits, signed: true },
    line.length,
    bandBits(levels + 1),
  );
  const circuit = circuitOf(shell, line);
  const { m, arithmetic } = circuit;
  const [lowGain, highGain] = planGains(line.structure, "inverse");
  const lengths = liftedLengths(line.length, levels);

  m.section("Input register. The lowest set bit of a coefficient's position tells its level.");
  const place = m.slice(shell.position, 0, { width: levels, signed: false });
  const endsLastLevel = m.equal(shell.position, m.constant(BigInt((lengths[levels - 1] - 1) << (levels - 1))));
  const placed = { ...withWords(shell.input, shell.input.words[0], place), last: endsLastLevel };
  const input = stage(circuit, "x", placed, ["", "position"]);
  const [word, position] = input.words;
  const detail = highGain
    ? m.named("detail", narrowed(m, arithmetic.scaled(highGain, word, "high_gain"), spans[0].high))
    : word;
  const withLowGain = (level: number, low: Signal) =>
    lowGain ? narrowed(m, arithmetic.scaled(lowGain, low, `l${level}_gain`), spans[level - 1].low) : low;

  function pairsOf(level: number, own: Flow): Flow {
    const [name, length, isDetail] = [`l${level}`, lengths[level - 1], m.bit(position, level - 1)];
    if (level === levels) {
      m.section(`Level ${level} (${name}) takes its ${length} coefficients in pairs.`);
      const scaled = withWords(own, m.mux(isDetail, detail, withLowGain(level, word)));
      return paired(
        circuit,
        `${name}_pair`,
        lowGain || highGain ? stage(circuit, `${name}_scaled`, scaled) : withWords(own, word),
        length,
      );
    }
    m.section(`Level ${level} (${name}): up to ${line.depths[level - 1]} details wait here for the coarser levels.`);
    const details = queue(circuit, queueName(level), line.depths[level - 1], detail.range);
    const take = (ready: Signal) => {
      details.push(m.and(own.valid, isDetail, details.room), detail);
      own.take(m.mux(isDetail, details.room, ready));
    };
    const valid = m.named(`l${level + 1}_in_valid`, m.and(own.valid, m.not(isDetail)));
    const lows = restore(level + 1, { ...own, valid, take });
    m.section(`${name} pairs its approximation with its details.`);
    const scaled = lowGain
      ? stage(circuit, `${name}_scaled`, withWords(lows, withLowGain(level, lows.words[0])))
      : lows;
    return joined(circuit, name, scaled, details.head, length);
  }

  function restore(level: number, own: Flow): Flow {
    const pairs = liftPairs(circuit, `l${level}`, pairsOf(level, own), lengths[level - 1], spans[level - 1].steps);
    return unpaired(circuit, `l${level}_out`, pairs, lengths[level - 1]);
  }

  const samples = restore(1, input);
  const results = withWords(samples, restoredSample(m, samples.words[0], line));
  return { netlist: shell.finish(results, restoredFormat(line).bits), nodeWires: circuit.nodeWires };
}

export function liftingLine(request: DwtRequest<Lifting>, pipelineSteps: boolean): Core {
  const { structure, levels, samples } = request;
  const frame = { lifting: structure, length: request.size[0], levels };
  const forwards = forwardSpans(frame, sampleSpan(request));
  const bands = [forwards[levels - 1].low, ...forwards.map(({ high }) => high)];
  const coefficientBits = signedWidth(union(...bands.map(integersOf)));
  const isForward = request.direction === "forward";
  const spans = isForward ? forwards : inverseSpans(frame, Number(1n << BigInt(coefficientBits - 1)));
  const build = (length: number, depths: readonly number[]) =>
    (isForward ? forward : inverse)({ ...request, pipelineSteps, spans, coefficientBits, length, depths });

  const reach = liftingReach(structure.steps);
  const short = shortened(frame.length, levels, Math.ceil(reach / 2) + 1);
  const queues = Array.from({ length: levels - 1 }, (_, index) => queueName(index + 1));
  const ample = queues.map(() => (2 * reach + 4 * structure.steps.length + 8) << levels);
  const { depths, latency, pause } = settleTiming(ample, (trial, gap) =>
    measureTiming(build(short, trial).netlist, short, queues, gap),
  );
  return {
    ...build(frame.length, depths),
    input: { ...(isForward ? samples : { bits: coefficientBits, signed: true }), lanes: 1 },
    output: { ...(isForward ? bandFormat(coefficientBits) : restoredFormat(request)), lanes: 1 },
    latency,
    clocksPerInput: 1 + pause / frame.length,
  };
}
