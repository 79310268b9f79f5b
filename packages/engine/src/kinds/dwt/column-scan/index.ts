import { interlacedLevels, isStaggered } from "@tapsmith/cores";
import type { Lifting } from "@tapsmith/dsp";
import { noise } from "../../../simulation/samples.ts";
import type { Fact } from "../../hardware.ts";
import { framed } from "../framed.ts";
import type { DwtModel, Generated } from "../model.ts";
import { benchFrames, benchTiming, framesText } from "../plane/bench.ts";
import { frameCosts } from "../plane/costs.ts";
import { EMPTY, inPlace } from "../plane/order.ts";
import { imageStimulus } from "../plane/stimulus.ts";
import { imageModel, imageTransform } from "../plane/transform.ts";
import { INTERLACED_ORDER, interlacedScan, parallelOrder, parallelScan, ROWS_FIRST } from "./facts.ts";
import { type Block, interlacedPixels, openingBlocks, parallelPixels, scanCoefficients } from "./order.ts";
import { scanSources } from "./software.ts";

/** Only a whole frame takes a bench through every level, so it is sent up to this many pixels. */
const MOST_IN_ONE_FRAME = 512 * 512;
/** Of level 1, in a bench that stops short of a whole frame. */
const COLUMNS_SENT = 12;

function transformOf(generated: Generated<Lifting>, opening?: readonly Block[]) {
  const { request } = generated;
  const { size, levels } = request;
  const names = (level: number) => [level === levels ? `ll${level}+lh${level}` : `lh${level}`, `hl${level}+hh${level}`];
  return imageTransform(generated, {
    ...scanCoefficients(size, levels, !opening),
    pixels: opening ? parallelPixels(size, opening) : interlacedPixels(size),
    first: "rows",
    users: Array.from({ length: levels }, (_, index) => names(index + 1)).flat(),
    order: opening ? parallelOrder(opening) : INTERLACED_ORDER,
    sources: scanSources(request, opening),
  });
}

/** @param opening the blocks of an inverse's first strip */
function scanModel(generated: Generated<Lifting>, scan: Fact, opening?: readonly Block[]): DwtModel {
  const { request, core } = generated;
  const { size, levels, structure } = request;
  const [width, height] = size;
  const transform = transformOf(generated, opening);
  const inputsOf = ({ places, pixels = places }: typeof transform) => (opening ? places : pixels);
  const inputs = inputsOf(transform);

  // The first columns do not depend on those far to their right, so a narrow image stands in for a large one.
  const columns = (opening ? structure.steps.length + 2 : 1) * (1 << levels) + 32;
  const isCut = width * height > MOST_IN_ONE_FRAME && columns < width;
  const narrow = isCut ? { ...generated, request: { ...request, size: [columns, height] } } : generated;
  const tested = isCut ? transformOf(narrow, opening) : transform;
  const frames = benchFrames(size);
  const stimulus = () => {
    const [words, places] = [imageStimulus(narrow, tested, frames), inputsOf(tested)];
    const padding = noise(core.input, places.length);
    return words.map((word, k) => (places[k % places.length] === EMPTY ? padding[k % places.length] : word));
  };
  const sent = isCut ? inputs.length - 2 * Math.ceil(height / 2) * (width - COLUMNS_SENT) : frames * inputs.length;
  const widened = (words: readonly bigint[]) => {
    const image = inPlace(inputsOf(tested), words);
    const wordAt = (place: number) => image[Math.floor(place / width) * columns + ((place % width) % columns)];
    return Array.from(inputs.subarray(0, sent), (place) => (place === EMPTY ? 0n : wordAt(place)));
  };

  const { pace, given } = benchTiming(core, sent);
  const part = `${opening && levels > 1 ? "the coarser levels and " : ""}the first ${COLUMNS_SENT} columns of level 1`;
  const { facts, manifest } = frameCosts(core, inputs.length);
  const model = imageModel(generated, transform, stimulus);
  return {
    ...model,
    facts: [
      ...model.facts,
      ROWS_FIRST,
      scan,
      ...facts,
      ["Bench", isCut ? `${part}, as a frame is too large` : framesText(frames)],
    ],
    manifest: { ...model.manifest, ...manifest },
    stimulusPace: pace,
    ...(isCut && {
      excerpt: {
        setting: `MODEL_COLUMNS=${columns}`,
        sent: widened,
        outputs: given,
        model: framed(narrow, tested).model,
      },
    }),
  };
}

export function interlacedModel(generated: Generated<Lifting>): DwtModel {
  const { request, settings } = generated;
  return scanModel(generated, interlacedScan(interlacedLevels(request), settings.clocksPerPair));
}

export function parallelModel(generated: Generated<Lifting>): DwtModel {
  const { request, settings } = generated;
  const opening = openingBlocks(request.structure.steps.length, isStaggered(request, settings.processors));
  return scanModel(generated, parallelScan(settings.processors), opening);
}
