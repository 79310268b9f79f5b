// What half-band and Nyquist filters share: every L-th tap from the centre is 0, and the centre tap is gain / L.
import type { Finding, Mask, Mend } from "../../spec.ts";
import { wantsGain } from "../../target.ts";
import { bandName, moveEdge, refuse, setLength, tidy } from "../../wording.ts";
import type { Draft } from "../method.ts";

export function passGain({ bands }: Mask): number {
  return bands.find(wantsGain)?.gain ?? 0;
}

/** The centre tap and the zeros. */
export function fixedTapsOf(length: number, spacing: number): number[] {
  const centre = (length - 1) / 2;
  return Array.from({ length }, (_, n) => n).filter((n) => (n - centre) % spacing === 0);
}

/** Moves an edge that is on the wrong side of the cutoff to the mirror image of the edge across the transition. */
function mirroredEdge({ bands }: Mask, index: number, below: boolean, cutoff: number): Mend[] {
  const { from, to } = bands[index];
  const facing = below ? bands[index + 1]?.from : bands[index - 1]?.to;
  const width = facing !== undefined && facing > cutoff === below && facing !== cutoff ? facing - cutoff : undefined;
  const edge = cutoff - (width ?? (below ? cutoff : -cutoff) / 5);
  return edge > from && edge < to ? [moveEdge(index, below ? "to" : "from", tidy(edge))] : [];
}

/**
 * Refuses bands that no such filter can have. Its gain is half the pass band's at the cutoff, with the pass bands on
 * one side and the stop bands on the other.
 */
export function checkSides(mask: Mask, cutoff: number, passesBelow: boolean, filterName: string): void {
  mask.bands.forEach((band, index) => {
    const passes = wantsGain(band);
    if (passes && (band.gain !== passGain(mask) || (band.gainTo ?? band.gain) !== band.gain)) {
      const key = band.gainTo === undefined ? "gain" : "gainTo";
      const path = ["bands", index, key];
      const mend = { label: "Make it level", path, value: key === "gain" ? passGain(mask) : undefined };
      refuse(path, `${filterName} has one level gain in all that it passes, and ${bandName(index)} does not.`, [mend]);
    }
    const below = passes === passesBelow;
    if (below ? band.to < cutoff : band.from > cutoff) return;
    const message =
      `${filterName} is 6 dB down at ${tidy(cutoff)}, so ${bandName(index)}, a ${passes ? "pass" : "stop"} band, must ` +
      `${below ? "end below" : "start above"} that.`;
    refuse(["bands", index, below ? "to" : "from"], message, mirroredEdge(mask, index, below, cutoff));
  });
}

export function zeroEndWarnings({ taps, fixedTaps, usefulLength }: Draft): Finding[] {
  if (taps.length === 1 || fixedTaps?.[0] !== 0 || usefulLength !== undefined) return [];
  const message = `At this length the first and the last tap fall on zeros, so ${taps.length - 2} taps give the same filter a sample sooner.`;
  return [{ path: ["length"], message, mends: [setLength(taps.length - 2)] }];
}
