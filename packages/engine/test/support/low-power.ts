import { dice } from "./dice.ts";
import { randomFir } from "./random-fir.ts";

/** A small random filter with one of the low-power options on. */
export function randomLowPower(seed) {
  const { chance, fraction } = dice(seed + 77);
  const option = seed % 6;
  const design = randomFir(seed, ["mac", "mac", "distributed", "distributed", "distributed", "residue"][option]);
  const { hardware, input } = design;
  if (option === 0) Object.assign(hardware, { reorderTaps: true });
  else if (option === 1) Object.assign(hardware, { negateTaps: true, reorderTaps: chance(0.5), reload: false });
  else if (option === 5) Object.assign(hardware, { timeShared: true, reorderTaps: chance(0.7) });
  else Object.assign(hardware, { bitsPerClock: 1, shiftless: option > 2 });
  if (option === 2) {
    const low = Array.from({ length: input.bits - 1 }, () => (chance(0.5) ? "+" : "-")).join("");
    hardware.negabinary = (input.signed ? (chance(0.5) ? "+-" : "-+") : chance(0.5) ? "++" : "+-") + low;
  }
  if (option === 4) {
    const taps = design.filter.taps
      .join()
      .replace(/^(0,)+|(,0)+$/g, "")
      .split(",")
      .map(Number);
    const mirrors = (sign) => taps.length > 1 && taps.every((tap, k) => tap === sign * taps.at(-1 - k));
    const bits = input.bits + Number(hardware.fold && (mirrors(1) || mirrors(-1)));
    const ranks = Array.from({ length: bits }, fraction);
    hardware.bitOrder = [...ranks.keys()].sort((a, b) => ranks[a] - ranks[b]);
  }
  return design;
}
