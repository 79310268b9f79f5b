import { DWT_ARCHITECTURES } from "@tapsmith/cores";
import { Random } from "@tapsmith/rtl";
import { DesignError, solve } from "../../src/index.ts";

export function dwt(wavelet, levels, size, rest = {}) {
  return { kind: "dwt", wavelet, levels, size: [size].flat(), input: { bits: 8 }, optimiser: { effort: 0 }, ...rest };
}

export const noise = (length, seed = 1) => {
  const random = new Random(seed);
  return Array.from({ length }, () => Number(random.bits(8)) - 128);
};

/** The reversible 5/3 as ITU-T T.800, Annex F, writes it. */
export function jpeg2000(signal, levels) {
  const y = [...signal];
  const at = (i) => y[i < 0 ? 1 : i < y.length ? i : y.length - 2];
  for (let i = 1; i < y.length; i += 2) y[i] -= (at(i - 1) + at(i + 1)) >> 1;
  for (let i = 0; i < y.length; i += 2) y[i] += (at(i - 1) + at(i + 1) + 2) >> 2;
  const [low, high] = [0, 1].map((parity) => y.filter((_, i) => i % 2 === parity));
  return [...(levels > 1 ? jpeg2000(low, levels - 1) : [low]), high];
}

/** The defaults, and then each other choice of each switch or list of choices. */
function settingsOf({ options }) {
  const others = Object.entries(options).flatMap(([key, schema]) => {
    const { type, options: choices = type === "boolean" ? [false, true] : [] } = schema.unwrap?.() ?? schema;
    return choices.filter((choice) => choice !== schema.parse(undefined)).map((choice) => ({ [key]: choice }));
  });
  return [{}, ...others];
}

/** Every way in which an entry of the table says that it can be built, one departure from its defaults at a time. */
export const VARIANTS = Object.entries(DWT_ARCHITECTURES).flatMap(([architecture, entry]) =>
  entry.dimensions.flatMap((dimensions) => {
    const ways = [
      ...settingsOf(entry).map((settings) => ({ hardware: { architecture, ...settings } })),
      ...entry.boundaries.slice(1).map((boundary) => ({ hardware: { architecture }, boundary })),
    ];
    return ways.map((keys, index) => {
      const { architecture: _, ...departure } = { ...keys.hardware, boundary: keys.boundary };
      const title = `${dimensions}-D ${architecture}${index > 0 ? ` ${JSON.stringify(departure)}` : ""}`;
      return { title, entry, dimensions, keys, isUsual: index === 0 };
    });
  }),
);

/** The first of some designs, up to a count, that are not refused. */
export async function taken(designs, count) {
  const accepted = [];
  for (const design of designs) {
    if (accepted.length === count) break;
    try {
      await solve(design);
      accepted.push(design);
    } catch (error) {
      if (!(error instanceof DesignError)) throw error;
    }
  }
  return accepted;
}
