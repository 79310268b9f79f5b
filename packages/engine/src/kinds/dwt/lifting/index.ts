import { sampleSpan } from "@tapsmith/cores";
import type { Lifting } from "@tapsmith/dsp";
import { lift, roundTripBound, unlift } from "@tapsmith/dsp";
import { framed } from "../framed.ts";
import type { DwtModel, Generated } from "../model.ts";
import { planeModel } from "../plane/index.ts";
import { liftFrame, stridesOf } from "./passes.ts";
import { lineSources } from "./software.ts";

function idealFrame({ request: { levels, direction }, ideal }: Generated<Lifting>, frame: readonly number[]) {
  const y = [...frame];
  for (const stride of stridesOf(levels, direction)) {
    const level = y.filter((_, position) => position % stride === 0);
    for (const [k, value] of (direction === "forward" ? lift : unlift)(ideal, level).entries()) y[k * stride] = value;
  }
  return y;
}

export function liftingModel(generated: Generated<Lifting>): DwtModel {
  const { request } = generated;
  if (request.size.length === 2) return planeModel(generated);
  const { structure: lifting, levels } = request;
  const [length] = request.size;
  const bandAt = (position: number) => (position % (1 << levels) === 0 ? 0 : 32 - Math.clz32(position & -position));
  return framed(generated, {
    layout: Array.from({ length }, (_, position) => bandAt(position)),
    order:
      "in place, as JPEG 2000 interleaves: sample n of detail j stands at position (2n + 1) 2^(j-1), and sample n " +
      `of the approximation at ${1 << levels}n`,
    forward: (samples) => liftFrame(lifting, levels, "forward", samples),
    inverse: (coefficients) => liftFrame(lifting, levels, "inverse", coefficients),
    ideal: (frame) => idealFrame(generated, frame),
    worstError: roundTripBound({ lifting, length, levels }, sampleSpan(request)),
    sources: lineSources(request),
  });
}
