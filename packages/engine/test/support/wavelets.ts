import { DWT_ARCHITECTURES } from "@tapsmith/cores";
import { DesignError, solve } from "../../src/index.ts";

export function dwt(wavelet, levels, size, rest = {}) {
  return { kind: "dwt", wavelet, levels, size: [size].flat(), input: { bits: 8 }, optimiser: { effort: 0 }, ...rest };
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
