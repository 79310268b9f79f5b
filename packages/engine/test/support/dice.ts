import { Random } from "@tapsmith/rtl";

/** Short words for drawing a design from a seed. */
export function dice(seed) {
  const random = new Random(seed);
  const chance = (odds) => random.fraction() < odds;
  return {
    chance,
    fraction: () => random.fraction(),
    upTo: (most) => random.between(1, most),
    between: (least, most) => random.between(least, most),
    oneOf: (...choices) => random.pick(choices),
    maybe: (value, odds = 0.4) => (chance(odds) ? value : undefined),
    list: (length, draw) => Array.from({ length }, (_, index) => draw(index)),
  };
}
