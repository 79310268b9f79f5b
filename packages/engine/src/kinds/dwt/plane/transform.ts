// Lifting an image on integers, with its words in the order in which a core takes and gives them.
import { type Direction, sampleSpan } from "@tapsmith/cores";
import {
  type FirstPass,
  type ImageBand,
  imageBands,
  imageLines,
  imageRoundTripBound,
  type Lifting,
  liftImage,
  unliftImage,
} from "@tapsmith/dsp";
import { type FrameTransform, framed, inFrames } from "../framed.ts";
import { liftLine, passesOf } from "../lifting/passes.ts";
import type { DwtModel, Generated } from "../model.ts";
import { fromBands, inOrder, inPlace, intoBands } from "./order.ts";

interface Travel extends Pick<FrameTransform, "layout" | "users" | "order" | "sources"> {
  /** As in a core's `behaviour.image`. */
  readonly places: Int32Array;
  readonly pixels?: Int32Array;
  readonly first: FirstPass;
}

export type ImageTransform = FrameTransform & Travel & { readonly bands: readonly ImageBand[] };

export function imageTransform({ request, ideal }: Generated<Lifting>, travel: Travel): ImageTransform {
  const { structure: lifting, size, levels, direction } = request;
  const { places, pixels, first } = travel;
  const lifted = (way: Direction, image: bigint[]) => {
    const [passes, lines] = [passesOf(lifting, way), imageLines(size, levels, first)];
    for (const { start, stride, count } of way === "forward" ? lines : lines.reverse())
      liftLine(passes, image, start, stride, count);
    return image;
  };
  const imageOf = <Word>(words: readonly Word[]) => (pixels ? inPlace(pixels, words) : [...words]);
  const wordsOf = <Word>(image: ArrayLike<Word>, zero: Word) =>
    pixels ? inOrder(pixels, image, zero) : Array.from(image);
  const columnsFirst = { lifting, levels, size: first === "columns" ? size : size.toReversed() };
  return {
    ...travel,
    bands: imageBands(size, levels),
    sampleWords: pixels?.length,
    forward: (words) => inOrder(places, lifted("forward", imageOf(words)), 0n),
    inverse: (words) => wordsOf(lifted("inverse", inPlace(places, words)), 0n),
    // Without roundings, it does not matter which way comes first.
    ideal: (frame) =>
      direction === "forward"
        ? inOrder(places, liftImage(ideal, size, levels, imageOf(frame)), 0)
        : wordsOf(unliftImage(ideal, size, levels, inPlace(places, frame)), 0),
    worstError: imageRoundTripBound(columnsFirst, sampleSpan(request)),
  };
}

export function imageModel(generated: Generated, transform: ImageTransform, stimulus: () => bigint[]): DwtModel {
  const { places, pixels, bands } = transform;
  const { size, direction } = generated.request;
  const isForward = direction === "forward";
  const model = framed(generated, transform);
  const rows = (output: readonly bigint[]) =>
    inFrames(output, pixels?.length ?? places.length, 0n).flatMap((words) =>
      inFrames(pixels ? inPlace(pixels, words) : words, size[0], 0n),
    );
  return {
    ...model,
    behaviour: {
      ...model.behaviour,
      worstCase: stimulus,
      bands: isForward ? (output) => intoBands(places, bands, output) : undefined,
      image: {
        places,
        pixels,
        bands,
        fromBands: (given) => fromBands(places, bands, given),
        ...(!isForward && { rows }),
      },
    },
    stimulus,
  };
}
