// From the design file's method and its keys to what the designers take.
import type { FilterSpec, Finding } from "@tapsmith/dsp";
import { refuse } from "../../../design/problems.ts";
import { maskOf } from "./mask.ts";
import { FILTER_METHODS, keysInUse, METHOD_KEYS, methodOf, USUAL, WINDOW_OF_KEY } from "./methods.ts";
import type { Filter } from "./schema.ts";

export function specOf(filter: Filter): FilterSpec {
  const { beta, sidelobeDb, cutoffs, zeroSpacing, minimumPhase } = filter;
  const { window = USUAL.window, scaled = USUAL.scaled, samplesPerSymbol = USUAL.samplesPerSymbol } = filter;
  const request = { ...maskOf(filter), length: filter.length ?? filter.taps?.length, minimumPhase };
  const method = methodOf(filter);
  switch (method) {
    case "window":
      return { ...request, method, window, beta, sidelobeDb, cutoffs, scaled };
    case "nyquist":
      return { ...request, method, zeroSpacing };
    case "raised-cosine":
    case "root-raised-cosine":
      return { ...request, method, samplesPerSymbol, scaled, rollOff: filter.rollOff ?? USUAL.rollOff };
    case "gaussian":
      return {
        ...request,
        method,
        samplesPerSymbol,
        scaled,
        bandwidthTime: filter.bandwidthTime ?? USUAL.bandwidthTime,
      };
    case "cic-compensation":
    case "given":
      return { ...request, method: "equiripple" };
    default:
      return { ...request, method };
  }
}

/** Refuses settings that contradict the method. */
export function checkMethod(filter: Filter): void {
  const method = methodOf(filter);
  if (filter.taps && method !== "given") {
    refuse(
      ["filter", "taps"],
      `The method "${method}" designs its own taps, so these would not be used.`,
      { label: "Use these taps", path: ["filter", "method"], value: "given" },
      { label: "Design new taps", path: ["filter", "taps"], value: undefined },
    );
  }
  if (filter.type !== "multiband" && !FILTER_METHODS[method].anyType) {
    refuse(
      ["filter", "type"],
      `The method "${method}" gives symmetric taps, so it cannot make the type "${filter.type}".`,
      { label: "Design it equiripple", path: ["filter", "method"], value: "equiripple" },
      { label: "Make an ordinary filter", path: ["filter", "type"], value: undefined },
    );
  }
  if (method === "cic-compensation" && !filter.cic) {
    refuse(["filter", "cic"], 'Say which CIC filter to compensate, as in { "stages": 4, "rateChange": 16 }.');
  }
}

/** A key that has no effect is most often a forgotten `method` or `window`. */
export function unusedKeyWarnings(filter: Filter): Finding[] {
  const method = methodOf(filter);
  const used = keysInUse(filter);
  return METHOD_KEYS.filter((key) => filter[key] !== undefined && !used.includes(key)).map((key) => {
    const [setting, reader] = FILTER_METHODS[method].keys.includes(key)
      ? ["window", WINDOW_OF_KEY[key]]
      : ["method", Object.entries(FILTER_METHODS).find(([, { keys }]) => keys.includes(key))?.[0]];
    const chosen = setting === "window" ? (filter.window ?? USUAL.window) : method;
    return {
      path: [key],
      message: `The ${setting} "${chosen}" does not use ${key}, so it has no effect.`,
      mends: [
        { label: `Use the ${setting} "${reader}"`, path: [setting], value: reader },
        { label: "Remove it", path: [key], value: undefined },
      ],
    };
  });
}
