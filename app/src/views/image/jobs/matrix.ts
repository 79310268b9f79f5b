// An image through a block transform's built matrix, and back through the exact inverse of the given one.
import {
  blockRoundTrip,
  differenceFrom,
  type Frame,
  type Job,
  partOf,
  type Raster,
  type SolvedMatrix,
} from "@tapsmith/engine";
import { differencePicture, framePicture, type Picture, signedPicture } from "../viewer/picture.ts";
import { type ImageRequest, type ImageResult, imageOf } from "./input.ts";

const TEST_SIZE = [256, 256];
const TEST_BITS = 8;

/** Each block's first coefficient in the first tile, its second in the next, and so on, as sub-bands would lie. */
function byFrequency({ width, height, values }: Raster<Int32Array>, size: number): Picture {
  const [across, down] = [width / size, height / size];
  const sorted = values.map((_, index) => {
    const [x, y] = [index % width, Math.floor(index / width)];
    return values[((y % down) * size + Math.floor(y / down)) * width + (x % across) * size + Math.floor(x / across)];
  });
  return signedPicture("Coefficients", { width, height, values: sorted }, "A tile for each frequency; grey is 0");
}

function* roundTrips(
  solved: SolvedMatrix,
  frame: Frame,
  notes: readonly string[],
  keptPercent: number,
): Job<ImageResult> {
  const { real, gain, rows: rounded } = solved.quantised;
  const ideal = real.map((row) => row.map((entry) => entry * gain));
  const built = solved.multiplier.rows;
  const { coefficients, kept, copy } = yield* partOf(blockRoundTrip(frame, built, ideal, keptPercent / 100), 0, 0.5);
  const isChanged = `${built}` !== `${rounded}`;
  const plain = isChanged ? yield* partOf(blockRoundTrip(frame, rounded, ideal, keptPercent / 100), 0.5, 1) : undefined;
  const difference = differenceFrom(frame, copy);
  return {
    pictures: [
      framePicture("Input", frame),
      byFrequency(coefficients, built.length),
      framePicture("Reconstruction", copy),
      differencePicture("Difference", difference),
    ],
    ...{ notes, misfits: [], kept, coefficients: coefficients.values.length },
    psnrDb: difference.psnrDb,
    largestError: difference.largest,
    unchangedPsnrDb: plain && differenceFrom(frame, plain.copy).psnrDb,
  };
}

export async function throughMatrix(
  solved: SolvedMatrix,
  { input, keptPercent }: ImageRequest,
): Promise<Job<ImageResult>> {
  const { width, height, pixels, bits, notes } = await imageOf(input, TEST_SIZE, TEST_BITS);
  const frame = { width, height, values: new Int32Array(pixels), black: 0, white: (1 << bits) - 1 };
  return roundTrips(solved, frame, notes, keptPercent);
}
