import { type DwtRequest, sampleSpan } from "@tapsmith/cores";
import { decompose, levelLengths, reconstruct, reconstructionError, type Taps } from "@tapsmith/dsp";
import { framed } from "../framed.ts";
import { bandOrder } from "../layout.ts";
import type { DwtModel, Generated } from "../model.ts";
import { analyse, synthesise } from "./convolution.ts";
import { polyphaseSources } from "./software.ts";

/** The `tuser` of each coefficient. */
function layoutOf(lengths: readonly number[]): number[] {
  const levels = lengths.length - 1;
  let layout = Array.from({ length: 2 * lengths[levels] }, (_, k) => (k % 2) * levels);
  for (let level = levels - 1; level >= 1; level--) {
    layout = layout.flatMap((user, k) => (k < lengths[level] ? [level, user] : [user]));
  }
  return layout;
}

/**
 * Each level misses by the bank's own error, by its rounding, and by what the errors of its bands grow to.
 * @param peaks the largest approximation of each level, where that is known more closely than by the filter's gain
 */
export function worstError(request: DwtRequest<Taps>, peaks: readonly number[] = []): number {
  const { structure: bank, levels } = request;
  const gain = (taps: readonly number[]) => taps.reduce((sum, tap) => sum + Math.abs(tap), 0);
  const phaseGain = (taps: readonly number[], parity: number) => gain(taps.filter((_, k) => k % 2 === parity));
  const errorAt = (level: number, peak: number): number => {
    if (level === levels) return 0;
    const inherited = errorAt(level + 1, peaks[level] ?? gain(bank.decLo) * peak + 1 / 2) + 1 / 2;
    const grown = [0, 1].map((parity) => phaseGain(bank.recLo, parity) * inherited + phaseGain(bank.recHi, parity) / 2);
    return reconstructionError(bank) * peak + Math.max(...grown) + 1 / 2;
  };
  const { min, max } = sampleSpan(request);
  return errorAt(0, Math.max(-min, max));
}

export function polyphaseModel(generated: Generated<Taps>): DwtModel {
  const { request, ideal } = generated;
  const { structure: bank, levels, boundary } = request;
  const lengths = levelLengths(request.size[0], levels, bank.decLo.length, boundary);
  const layout = layoutOf(lengths);
  const { sorted, interleaved } = bandOrder(layout, levels);
  return framed(generated, {
    layout,
    order:
      `level ${levels} gives a and d by turns. Each finer level puts one of its details before each word of the ` +
      `coarser levels, while they last. From level 1 on, the bands have ${lengths.slice(1).join(", ")} samples`,
    forward: (samples) => interleaved(analyse(bank, lengths, boundary, samples)),
    inverse: (coefficients) => synthesise(bank, lengths, sorted(coefficients)),
    ideal: (frame) =>
      request.direction === "forward"
        ? interleaved<number>(decompose(ideal, frame, levels, boundary))
        : reconstruct(ideal, sorted(frame), lengths[0], boundary),
    worstError: worstError(request),
    sources: polyphaseSources(request, lengths),
  });
}
