import { type LiftingStep, stepSources, targetLane } from "@tapsmith/dsp";
import { BIT, type Register, type Signal } from "@tapsmith/rtl";
import type { Circuit, Flow } from "../parts/flow.ts";

/** Where a tap reads, in pairs from the pair that the step changes. Near a frame's ends the mirror moves it. */
interface TapReads {
  readonly usual: number;
  /** `distance` counts pairs from the frame's first or last. */
  readonly mirrored: readonly { readonly end: "first" | "last"; readonly distance: number; readonly offset: number }[];
}

function tapReads(step: LiftingStep, length: number): TapReads[] {
  const pairs = Math.ceil(length / 2);
  const lane = targetLane(step);
  const near = Array.from({ length: Math.abs(step.from) + step.taps.length + 1 }, (_, k) => [k, pairs - 1 - k]).flat();
  const targets = [...new Set(near)].filter((pair) => pair >= 0 && 2 * pair + lane < length);
  return step.taps.map((weight, tap) => {
    const usual = weight === 0 ? 0 : step.from + tap;
    const mirrored = targets.flatMap((pair): TapReads["mirrored"] => {
      const offset = (stepSources(step, 2 * pair + lane, length)[tap] >> 1) - pair;
      if (weight === 0 || offset === usual) return [];
      return [
        pair + usual < 0
          ? { end: "first", distance: pair, offset }
          : { end: "last", distance: pairs - 1 - pair, offset },
      ];
    });
    return { usual, mirrored };
  });
}

interface Slot {
  readonly valid: Register;
  /** Set only beside `valid`. */
  readonly last: Register;
  readonly words: readonly Register[];
}

/**
 * Holds the pairs that a step reads, and registers what `compute` makes of them. Pairs move on as new ones come, or
 * by themselves once their frame's last pair is in, so the next frame may follow at once or never.
 * @param compute gives the words to register. The lane that the step reads must keep its place among them, unchanged.
 */
export function stepWindow(
  { m, reset }: Circuit,
  name: string,
  input: Flow,
  { step, length }: { step: LiftingStep; length: number },
  compute: (pair: readonly Signal[], read: (tap: number) => Signal) => Record<string, Signal>,
): Flow {
  const source = 1 - targetLane(step);
  const reads = tapReads(step, length);
  const offsets = reads.flatMap(({ usual, mirrored }) => [usual, ...mirrored.map(({ offset }) => offset)]);
  const [behind, ahead] = [-Math.min(0, ...offsets), Math.max(0, ...offsets)];

  // Slot k holds the pair k after the one being changed, and the input is the furthest ahead.
  const slots = Array.from({ length: ahead }, (_, k): Slot => {
    const word = (lane: number) => m.register(`${name}_${["even", "odd"][lane]}${k}_q`, input.words[lane].range);
    const flag = (label: string) => m.register(`${name}_${label}${k}_q`, BIT);
    return { words: [word(0), word(1)], valid: flag("valid"), last: flag("last") };
  });
  const window = [...slots, { ...input, last: m.and(input.valid, input.last) }];
  // The nearest pair behind is the result register, which keeps its words after they are read.
  const past = Array.from({ length: behind }, (_, k) => {
    const stem = k === 0 ? name : `${name}_back${k + 1}`;
    const word = m.register(`${stem}_${["even", "odd"][source]}_q`, input.words[source].range);
    return { word, last: m.register(`${stem}_last_q`, BIT, { initial: k === 0 ? 1n : 0n }) };
  });

  const at = (offset: number) => (offset < 0 ? past[-1 - offset].word : window[offset].words[source]);
  const read = (tap: number) =>
    reads[tap].mirrored.reduce(
      (usual, { end, distance, offset }) => m.mux((end === "first" ? past : window)[distance].last, at(offset), usual),
      at(reads[tap].usual),
    );
  const results = Object.entries(compute(window[0].words, read));
  const words = results.map(([label, { range }], k) =>
    k === source && behind > 0 ? past[0].word : m.register(`${name}_${label}_q`, range),
  );
  const last = past.at(0)?.last ?? m.register(`${name}_last_q`, BIT);
  const valid = m.register(`${name}_valid_q`, BIT);

  const take = (ready: Signal) => {
    const load = m.named(`${name}_load`, m.or(m.not(valid), ready));
    const free = ahead > 0 ? m.named(`${name}_free`, m.or(m.not(window[0].valid), load)) : load;
    let pushed = input.valid;
    for (let k = ahead - 1; k >= 0; k--) {
      const [slot, feeder, fed] = [slots[k], window[k + 1], pushed];
      pushed = m.named(`${name}_pushed${k}`, m.or(fed, slot.last));
      const enable = m.named(`${name}_move${k}`, m.and(free, pushed));
      const arriving = (flag: Signal) => (k === ahead - 1 ? flag : m.and(fed, flag));
      slot.valid.drive(arriving(feeder.valid), { enable, reset });
      slot.last.drive(arriving(feeder.last), { enable, reset });
      for (const [lane, word] of slot.words.entries()) word.drive(feeder.words[lane], { enable });
    }
    const complete = ahead > 0 ? m.named(`${name}_complete`, m.and(window[0].valid, pushed)) : input.valid;
    const enable = m.named(`${name}_step`, m.and(complete, load));
    valid.drive(complete, { enable: load, reset });
    last.drive(window[0].last, { enable, reset });
    for (const [k, word] of words.entries()) word.drive(results[k][1], { enable });
    for (let k = 1; k < behind; k++) {
      past[k].word.drive(past[k - 1].word, { enable });
      past[k].last.drive(past[k - 1].last, { enable, reset });
    }
    input.take(free);
  };
  return { valid, last, words, take };
}
