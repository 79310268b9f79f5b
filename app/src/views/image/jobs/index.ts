import type { Job } from "@tapsmith/engine";
import type { Rig } from "../../simulate/jobs/rig.ts";
import type { ImageRequest, ImageResult } from "./input.ts";
import { throughMatrix } from "./matrix.ts";
import { throughWavelet } from "./wavelet.ts";

export function transformImage(rig: Rig, request: ImageRequest): Promise<Job<ImageResult>> {
  const { solved } = rig.setup;
  if (solved.kind === "dwt") return throughWavelet(solved, rig, request);
  if (solved.kind === "matrix") return throughMatrix(solved, request);
  throw new Error("Only a wavelet or a block transform takes an image.");
}
