import { symmetryOf } from "../response.ts";
import { type Finding, type Mask, type Mend, SpecError } from "../spec.ts";
import { wantsGain } from "../target.ts";
import { bandName, countOf, moveEdge, setLength, tidy } from "../wording.ts";
import { MAX_TAPS } from "./method.ts";

export function isAntisymmetric(mask: Mask): boolean {
  return mask.type !== "multiband";
}

/** One antisymmetric tap could only be zero. */
export function leastLength(mask: Mask): number {
  return isAntisymmetric(mask) ? 2 : 1;
}

/**
 * Symmetry pins the response of three of the four linear-phase types to zero somewhere:
 *
 *                     odd length           even length
 *     symmetric       nowhere              half the sample rate
 *     antisymmetric   0 and half the rate  0
 */
function zeroAtNyquist(mask: Mask, length: number): boolean {
  return isAntisymmetric(mask) === (length % 2 === 1);
}

/** Whether this length leaves the response free at half the sample rate, or the bands do not need it to be. */
export function suitsLength(mask: Mask, length: number): boolean {
  const wanting = mask.bands.some((band) => band.to === mask.sampleRate / 2 && (band.gainTo ?? band.gain) !== 0);
  return !(wanting && zeroAtNyquist(mask, length));
}

function cause(mask: Mask, length: number): string {
  const parity = length % 2 === 0 ? "even" : "odd";
  const taps = isAntisymmetric(mask) ? "antisymmetric taps" : "symmetric taps";
  return `The length, ${length}, is ${parity}, which forces ${taps} to a gain of 0 at half the sample rate (${tidy(mask.sampleRate / 2)})`;
}

function otherParity(mask: Mask, length: number): { advice: string; mends: Mend[] } {
  const lengths = [length + 1, length - 1].filter((other) => other >= leastLength(mask) && other <= MAX_TAPS);
  return {
    advice: `Use ${lengths.map((other) => countOf(other, "tap")).join(" or ")}.`,
    mends: lengths.map(setLength),
  };
}

/** Refuses a band that wants gain where the symmetry forbids it. */
export function checkForcedZeros(mask: Mask, length: number | undefined): void {
  const first = mask.bands[0];
  if (mask.type === "hilbert" && first.from === 0 && first.gain !== 0) {
    const mirrored = mask.sampleRate / 2 - first.to;
    const start = mirrored > 0 && mirrored < first.to ? mirrored : tidy(first.to / 10, 1);
    throw new SpecError({
      path: ["bands", 0, "from"],
      message:
        "A Hilbert transformer has a gain of 0 at frequency 0, whether its length is even or odd. Start band 1 above 0.",
      mends: start > 0 ? [moveEdge(0, "from", start)] : [],
    });
  }
  if (length === undefined || suitsLength(mask, length)) return;
  const { advice, mends } = otherParity(mask, length);
  const message = `${cause(mask, length)}, where ${bandName(mask.bands.length - 1)} wants gain. ${advice}`;
  throw new SpecError({ path: ["length"], message, mends });
}

/** Warns where the fall from the last band to a forced zero is the steepest thing that the filter has to do. */
export function forcedZeroWarnings(mask: Mask, length: number): Finding[] {
  const { bands, sampleRate } = mask;
  const last = bands[bands.length - 1];
  if (!last || !zeroAtNyquist(mask, length) || !wantsGain(last) || last.gainTo === 0) return [];
  const gaps = bands.slice(1).map((band, index) => band.from - bands[index].to);
  if (mask.type === "hilbert") gaps.push(bands[0].from);
  const transitions = gaps.filter((gap) => gap > 0);
  const needed = transitions.length > 0 ? Math.min(...transitions) : sampleRate / length;
  if (sampleRate / 2 - last.to > 0.9 * needed) return [];
  const { advice, mends } = otherParity(mask, length);
  const message = `${cause(mask, length)}, right beside ${bandName(bands.length - 1)}, and that costs accuracy. ${advice}`;
  return [{ path: ["length"], message, mends }];
}

/** Explains why the designer's own taps miss a band in which their symmetry forces a zero. */
export function givenZeroWarnings(mask: Mask, taps: readonly number[]): Finding[] {
  const symmetry = symmetryOf(taps);
  const asTheyAre: Mask = { ...mask, type: symmetry === "antisymmetric" ? "hilbert" : "multiband" };
  if (symmetry === "none" || suitsLength(asTheyAre, taps.length)) return [];
  const index = mask.bands.length - 1;
  const message = `${cause(asTheyAre, taps.length)}, where ${bandName(index)} wants gain. It takes a filter of one tap more or fewer.`;
  return [{ path: ["bands", index, "to"], message }];
}
