// What one frame costs in every architecture that takes images.
import { type Direction, DWT_ARCHITECTURES, type DwtArchitecture, type DwtArchitectureId } from "@tapsmith/cores";
import { DesignError } from "../design/problems.ts";
import type { DwtFile } from "../kinds/dwt/schema.ts";
import type { SolvedDwt } from "../kinds/dwt/solve.ts";
import { realise, type Solved, solve } from "../kinds/solve.ts";
import { partOf } from "../simulation/jobs.ts";
import type { Job } from "../simulation/simulate.ts";
import { type FrameFigures, runFrame } from "./run-frame.ts";

interface Candidate {
  readonly architecture: DwtArchitectureId;
  readonly direction: Direction;
  /** Set where it does not take the design's wavelet, and this one stands in. */
  readonly wavelet?: string;
  readonly refusal?: string;
}

export interface CoreComparison extends Candidate {
  readonly figures?: FrameFigures;
}

async function attempt(file: DwtFile, candidate: Candidate): Promise<Candidate & { solved?: Solved }> {
  const { direction, wavelet = file.wavelet } = candidate;
  try {
    return { ...candidate, solved: await solve({ ...file, direction, wavelet }) };
  } catch (error) {
    if (!(error instanceof DesignError)) throw error;
    const [{ message, mends = [] }] = error.problems;
    const other = mends.find(({ path }) => path.join() === "wavelet")?.value;
    if (typeof other === "string" && !candidate.wavelet) return attempt(file, { ...candidate, wavelet: other });
    return { ...candidate, refusal: message };
  }
}

/** Runs a frame through each core, at the design's size and levels. No core's timing depends on the pixels. */
export async function compareCores({ file, design }: SolvedDwt): Promise<Job<CoreComparison[]>> {
  const entries = Object.entries(DWT_ARCHITECTURES) as [DwtArchitectureId, DwtArchitecture][];
  const { wavelet, levels, size, input, bands } = file;
  const shared = { version: 1, kind: "dwt", wavelet, levels, size, input, bands, optimiser: { effort: 0 } } as const;
  const attempts: Awaited<ReturnType<typeof attempt>>[] = [];
  for (const [architecture, { dimensions, directions }] of entries) {
    if (!dimensions.includes(2)) continue;
    const own = architecture === design.hardware.architecture ? file : { ...shared, hardware: { architecture } };
    for (const direction of directions)
      attempts.push(await attempt({ ...own, optimiser: shared.optimiser }, { architecture, direction }));
  }
  return (function* () {
    const rows: CoreComparison[] = [];
    for (const { solved, ...candidate } of attempts) {
      const hardware = solved && realise(solved);
      const job = hardware && runFrame(hardware, new Int32Array(hardware.behaviour.frameLength ?? 0));
      const run = job && (yield* partOf(job, rows.length / attempts.length, (rows.length + 1) / attempts.length));
      rows.push({ ...candidate, figures: run?.figures });
    }
    return rows;
  })();
}
