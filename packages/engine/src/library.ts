import { type Bundle, makeBundle } from "./bundle/bundle.ts";
import { describeProblem, refuse } from "./design/problems.ts";
import { checkDesign } from "./design/read.ts";
import { toProblem } from "./fir/mask.ts";
import { realFilter } from "./fir/real-filter.ts";
import { type Simulation, simulateHardware } from "./hardware.ts";
import { exactSamples } from "./samples.ts";
import { realise, solve } from "./solve.ts";

/** A design file, as JSON text or as the value that the text stands for. */
export type DesignSource = string | object;

export interface FilterDesign {
  /** Real numbers, before any rounding. */
  readonly taps: number[];
  readonly meetsSpec: boolean;
  /** The least room that any band's limit leaves, in dB: negative for a miss, and null with no limits. */
  readonly marginDb: number | null;
  readonly converged: boolean;
  /** For each band, the largest linear error reached and the one allowed. */
  readonly bands: readonly { readonly deviation: number; readonly allowed?: number; readonly meets: boolean }[];
  readonly warnings: string[];
}

/** The real-valued filter of a FIR design, and its evidence. */
export async function design(source: DesignSource): Promise<FilterDesign> {
  const checked = checkDesign(source).design;
  if (checked.kind !== "fir") refuse(["kind"], `A "${checked.kind}" design has no filter to design. Build it instead.`);
  const { taps, converged, verdict, warnings } = realFilter(checked.filter);
  const findings = warnings.map((warning) => describeProblem(toProblem(checked.filter, warning)));
  return { taps, ...verdict, converged, warnings: findings };
}

/** The bundle that the studio downloads, as text by path. */
export async function build(source: DesignSource): Promise<Bundle & { readonly warnings: string[] }> {
  const solved = await solve(source);
  return { ...makeBundle(solved), warnings: solved.warnings.map(describeProblem) };
}

/** Runs the generated hardware, clock by clock, on integer samples. */
export async function simulate(source: DesignSource, samples: Iterable<number | bigint>): Promise<Simulation> {
  const hardware = realise(await solve(source));
  return simulateHardware(hardware, exactSamples(samples, hardware.core.input));
}
