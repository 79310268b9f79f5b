import { type CoreComparison, compareCores, type Job } from "@tapsmith/engine";
import type { Rig } from "../../simulate/jobs/rig.ts";

export function compareImageCores({ setup: { solved } }: Rig): Promise<Job<CoreComparison[]>> {
  if (solved.kind !== "dwt") throw new Error("Only a wavelet design takes an image.");
  return compareCores(solved);
}
