import { planeLevels } from "@tapsmith/cores";
import { imageBands, type Lifting } from "@tapsmith/dsp";
import { framed } from "../framed.ts";
import type { DwtModel, Generated } from "../model.ts";
import { benchFrames, benchTiming, framesText, topOf } from "./bench.ts";
import { frameCosts } from "./costs.ts";
import { bandLayout, slotPlaces, withoutEmpty } from "./order.ts";
import { planeSources } from "./software.ts";
import { imageStimulus } from "./stimulus.ts";
import { imageModel, imageTransform } from "./transform.ts";

function orderText(lags: readonly number[]): string {
  const first =
    "pixels row by row. Coefficients likewise, in place: even rows have LL and HL by turns, odd rows LH and HH";
  if (lags.length === 1) return first;
  const empty = lags.slice(1).map((lag, k) => `${lag} of level ${k + 1}`);
  return (
    `${first}. Each LL sample gives its slot to the next word of the next level, whose last words follow the ` +
    `level's last row. The slots of the first rows of LL (${empty.join(", ")}) are left out. Within a band, the ` +
    "order is always row by row"
  );
}

/** The transform of one image, with its coefficients in the order that these lags give. */
function transformOf(generated: Generated<Lifting>, lags: readonly number[]) {
  const { request } = generated;
  const places = withoutEmpty(slotPlaces(request.size, lags));
  const bands = imageBands(request.size, request.levels);
  return imageTransform(generated, {
    places,
    first: "columns",
    layout: bandLayout(places, bands),
    users: bands.toSorted((a, b) => a.number - b.number).map(({ name }) => name),
    order: orderText(lags),
    sources: planeSources(request, lags),
  });
}

export function planeModel(generated: Generated<Lifting>): DwtModel {
  const { request, core } = generated;
  const { structure, size, levels } = request;
  const shapes = planeLevels(structure, size, levels);
  const lags = shapes.map(({ lag }) => lag);
  const transform = transformOf(generated, lags);
  const { places } = transform;

  const [frames, top] = [benchFrames(size), topOf(generated, shapes)];
  // What the top rows determine does not depend on the rows below them, so a frame of that height stands in.
  const low = top ? { ...generated, request: { ...request, size: [size[0], top.rows] } } : generated;
  const tested = top ? transformOf(low, lags) : transform;
  const model = imageModel(generated, transform, () => imageStimulus(low, tested, frames));
  const { facts, manifest } = frameCosts(core, places.length);
  const bench = top
    ? `the top ${top.rows} rows of a frame, which reach every level but not the bottom edge`
    : framesText(frames);
  return {
    ...model,
    facts: [...model.facts, ...facts, ["Bench", bench]],
    manifest: { ...model.manifest, ...manifest },
    stimulusPace: benchTiming(core, top?.inputs ?? frames * places.length).pace,
    excerpt: top && {
      setting: `MODEL_ROWS=${top.rows}`,
      sent: (words) => words.slice(0, top.inputs),
      outputs: top.outputs,
      model: framed(low, tested).model,
    },
  };
}
