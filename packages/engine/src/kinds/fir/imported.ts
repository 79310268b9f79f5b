import { symmetryOf } from "@tapsmith/dsp";
import type { Coefficients } from "@tapsmith/formats";
import { checkDesign } from "../../design/read.ts";
import { FORMAT_VERSION } from "../../design/sections.ts";
import type { Fact } from "../hardware.ts";
import { realFilter } from "./filter/real-filter.ts";
import type { FirFile } from "./schema.ts";

/** What shows at a glance whether a file was read rightly. */
export function summariseTaps(taps: readonly number[]): Fact[] {
  const tidy = (value: number) => `${Number(value.toPrecision(10))}`;
  const fold = (combine: (a: number, b: number) => number) => tidy(taps.reduce((a, b) => combine(a, b)));
  const symmetry = symmetryOf(taps);
  return [
    ["Count", `${taps.length} ${taps.every(Number.isInteger) ? "integers" : "real numbers"}`],
    ["Sum", fold((a, b) => a + b)],
    ["Range", `${fold(Math.min)} to ${fold(Math.max)}`],
    ["Symmetry", symmetry],
  ];
}

/** A design that is ready to build from imported taps. Throws a `DesignError` if they make no filter. */
export function designFromTaps({ values, sampleRate }: Coefficients, name: string): FirFile {
  const filter = { method: "given", ...(sampleRate && { sampleRate }), taps: values } as const;
  const file: FirFile = { version: FORMAT_VERSION, kind: "fir", name: name.slice(0, 200), filter };
  const { design } = checkDesign(file);
  if (design.kind === "fir") realFilter(design.filter);
  return file;
}
