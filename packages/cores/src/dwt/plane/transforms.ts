// The line-based 2-D transform. Each level lifts its columns in line memories, and its rows as the 1-D core does.
import type { ImageLevelSpans, LevelSpans, Lifting, Span } from "@tapsmith/dsp";
import type { Signal } from "@tapsmith/rtl";
import type { DwtRequest } from "../architecture.ts";
import { planGains } from "../lifting/constants.ts";
import { type Built, circuitOf } from "../lifting/line.ts";
import { type LiftingCircuit, liftPairs } from "../lifting/steps.ts";
import { type Flow, paired, stage, unpaired, withWords } from "../parts/flow.ts";
import { bandBits, FrameShell } from "../parts/frame-shell.ts";
import { type Queue, queue } from "../parts/queue.ts";
import { queueName } from "../parts/tree.ts";
import { narrowed, restoredFormat, restoredSample } from "../parts/words.ts";
import { liftColumns } from "./columns.ts";
import type { PlaneLevel } from "./order.ts";
import { raster, withRowParity } from "./raster.ts";
import { slotWalk } from "./walk.ts";

export interface Plane extends DwtRequest<Lifting> {
  readonly pipelineSteps: boolean;
  readonly coefficientBits: number;
  /** These three have an entry for each level, but a level's words may need no queue. */
  readonly shapes: readonly PlaneLevel[];
  readonly spans: readonly (ImageLevelSpans & { readonly approximation?: Span })[];
  readonly depths: readonly number[];
}

/** Gives a flow's first word the low or the high band's gain, as its second word says. */
function withGains(circuit: LiftingCircuit, plane: Plane, name: string, flow: Flow, spans: LevelSpans): Flow {
  const { m, arithmetic } = circuit;
  const gains = planGains(plane.structure, plane.direction);
  if (!gains.some(Boolean)) return flow;
  m.section(`${name}: the gains of the low and the high band.`);
  const [word, isHigh] = flow.words;
  const [low, high] = (["low", "high"] as const).map((band, k) => {
    const gain = gains[k];
    return narrowed(m, gain ? arithmetic.scaled(gain, word, `${name}_${band}_gain`) : word, spans[band]);
  });
  return stage(circuit, `${name}_scaled`, withWords(flow, m.mux(isHigh, high, low), isHigh), ["", "high"]);
}

/** The second word that it gives is 1 in odd columns. */
function liftRows(circuit: LiftingCircuit, name: string, rows: Flow, width: number, spans: LevelSpans): Flow {
  circuit.m.section(`${name} takes each row of ${width} words in pairs.`);
  const pairs = liftPairs(circuit, name, paired(circuit, `${name}_pair`, rows, width), width, spans.steps);
  return unpaired(circuit, `${name}_out`, pairs, width);
}

/** LL goes on, while the other three bands enter a queue. */
function approximationOf(circuit: LiftingCircuit, name: string, rows: Flow, height: number, details: Queue): Flow {
  const { m } = circuit;
  const placed = withRowParity(circuit, name, rows, height);
  const [word, oddColumn, oddRow] = placed.words;
  const isDetail = m.named(`${name}_is_detail`, m.or(oddColumn, oddRow));
  const take = (ready: Signal) => {
    details.push(m.and(placed.valid, isDetail, details.room), word);
    placed.take(m.named(`${name}_sorted`, m.mux(isDetail, details.room, ready)));
  };
  return { ...placed, valid: m.named(`${name}_ll_valid`, m.and(placed.valid, m.not(isDetail))), words: [word], take };
}

export function forwardPlane(plane: Plane): Built {
  const { shapes, spans, depths, coefficientBits } = plane;
  const shell = new FrameShell(plane.name, plane.samples, shapes[0].width * shapes[0].height);
  const circuit = circuitOf(shell, plane);
  const { m } = circuit;
  const fitted = (word: Signal) => m.slice(word, 0, { width: coefficientBits, signed: true });

  let image = stage(circuit, "x", shell.input);
  const sources = shapes.map(({ width, height }, k): Flow => {
    const [name, { columns, rows, approximation }] = [`l${k + 1}`, spans[k]];
    const fractionBits = k === 0 ? plane.fractionBits : 0;
    const down = liftColumns(circuit, `${name}_col`, image, {
      ...{ width, height, fractionBits },
      spans: columns.steps,
      marks: "row",
    });
    const scaled = withGains(
      circuit,
      plane,
      `${name}_col`,
      withRowParity(circuit, `${name}_gain`, down, height),
      columns,
    );
    const bands = withGains(circuit, plane, `${name}_row`, liftRows(circuit, `${name}_row`, scaled, width, rows), rows);
    if (k === shapes.length - 1) return bands;

    m.section(`${name}: up to ${depths[k]} details wait here while the coarser levels work along a row.`);
    const details = queue(circuit, queueName(k + 1), depths[k], bands.words[0].range);
    const lows = approximationOf(circuit, name, bands, height, details);
    image = approximation ? withWords(lows, narrowed(m, lows.words[0], approximation)) : lows;
    return details.head;
  });

  m.section("Output order: each level's rows in place, with the next level's words in the slots of LL.");
  const walk = slotWalk(circuit, shapes);
  const owners = walk.owners.map((owner, k) => m.named(`l${k + 1}_turn`, owner));
  const valid = m.named("out_valid", m.or(...sources.map((source, k) => m.and(owners[k], source.valid))));
  const word = sources
    .map(({ words }) => fitted(words[0]))
    .reduceRight((coarser, own, k) => m.mux(owners[k], own, coarser));
  const take = (ready: Signal) => {
    walk.step(m.named("slot_done", m.or(m.and(valid, ready), m.not(m.or(...owners)))));
    for (const [k, source] of sources.entries()) source.take(m.and(ready, owners[k]));
  };
  const results = { valid, last: walk.isLast, words: [word, walk.band], take };
  return { netlist: shell.finish(results, coefficientBits), nodeWires: circuit.nodeWires };
}

/** Sorts the input into a queue for each level. */
function aligned(circuit: LiftingCircuit, { shapes, depths }: Plane, input: Flow): Flow[] {
  if (shapes.length === 1) return [input];
  const { m } = circuit;
  m.section("Input order: each level's rows in place, with the next level's words in the slots of LL.");
  const walk = slotWalk(circuit, shapes);
  const owners = walk.owners.map((owner, k) => m.named(`l${k + 1}_turn`, owner));
  const [word] = input.words;
  const queues = depths.map((depth, k) => {
    m.section(`Band alignment: up to ${depth} words of level ${k + 1} wait here for their turn.`);
    const waiting = queue(circuit, queueName(k + 1), depth, word.range);
    waiting.push(m.and(input.valid, owners[k], waiting.room), word);
    return waiting;
  });
  const ready = m.named("x_taken", m.or(...queues.map(({ room }, k) => m.and(owners[k], room))));
  walk.step(m.named("slot_done", m.or(m.and(input.valid, ready), m.not(m.or(...owners)))));
  input.take(ready);
  return queues.map(({ head }) => head);
}

/** A level's rows in place, from its own words and the coarser level's output. The second word is 1 in odd columns. */
function interleaved(circuit: LiftingCircuit, name: string, shape: PlaneLevel, own: Flow, lows?: Flow): Flow {
  const { m } = circuit;
  m.section(`${name} puts its bands in place.`);
  const scan = raster(circuit, name, shape.width, shape.height);
  const isOwn = lows ? m.named(`${name}_is_detail`, m.or(scan.oddColumn, scan.oddRow)) : m.constant(1n);
  const either = (pick: (flow: Flow) => Signal) => m.mux(isOwn, pick(own), pick(lows ?? own));
  const valid = m.named(
    `${name}_valid`,
    either((flow) => flow.valid),
  );
  const word = m.named(
    `${name}_word`,
    either((flow) => flow.words[0]),
  );
  const take = (ready: Signal) => {
    scan.step(m.and(valid, ready));
    own.take(m.and(ready, isOwn));
    lows?.take(m.and(ready, m.not(isOwn)));
  };
  return { valid, last: scan.endsRow, words: [word, scan.oddColumn], take };
}

export function inversePlane(plane: Plane): Built {
  const { shapes, spans, levels } = plane;
  const format = { bits: plane.coefficientBits, signed: true };
  const shell = new FrameShell(plane.name, format, shapes[0].width * shapes[0].height, bandBits(3 * levels + 1));
  const circuit = circuitOf(shell, plane);
  const sources = aligned(circuit, plane, stage(circuit, "x", shell.input));

  function restore(k: number): Flow {
    const [name, { width, height }, { columns, rows }] = [`l${k + 1}`, shapes[k], spans[k]];
    const bands = interleaved(circuit, name, shapes[k], sources[k], k + 1 < levels ? restore(k + 1) : undefined);
    const across = liftRows(circuit, `${name}_row`, withGains(circuit, plane, `${name}_row`, bands, rows), width, rows);
    const placed = withRowParity(circuit, `${name}_gain`, withWords(across, across.words[0]), height);
    return liftColumns(circuit, `${name}_col`, withGains(circuit, plane, `${name}_col`, placed, columns), {
      ...{ width, height, fractionBits: 0 },
      spans: columns.steps,
      marks: "frame",
    });
  }

  const pixels = restore(0);
  const results = withWords(pixels, restoredSample(circuit.m, pixels.words[0], plane));
  return { netlist: shell.finish(results, restoredFormat(plane).bits), nodeWires: circuit.nodeWires };
}
