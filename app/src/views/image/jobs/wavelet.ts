// An image through the forward core, and the largest of its coefficients back through the inverse.
import {
  differenceFrom,
  fitImage,
  type Job,
  type Leg,
  partOf,
  type RoundTrip,
  roundTripOf,
  type SolvedDwt,
} from "@tapsmith/engine";
import { latest, type Rig } from "../../simulate/jobs/rig.ts";
import { bandsPicture, differencePicture, framePicture } from "../viewer/picture.ts";
import { type ImageInput, type ImageRequest, type ImageResult, imageOf } from "./input.ts";

/** Its forward run is kept once it is through, so that the slider runs only the inverse. */
type Subject = ReturnType<typeof fitImage> & { readonly notes: readonly string[]; run?: Leg };

const [trips, subjects] = [latest<Promise<RoundTrip>>(), latest<Promise<Subject>>()];

async function subjectOf({ design }: SolvedDwt, input: ImageInput): Promise<Subject> {
  const image = await imageOf(input, design.size, design.input.bits);
  const fitted = fitImage(image, design.size, design.input);
  return typeof input === "string" ? { ...fitted, notes: [], misfits: [] } : { ...fitted, notes: image.notes };
}

function* roundTrip({ task }: SolvedDwt, trip: RoundTrip, subject: Subject, keptPercent: number): Job<ImageResult> {
  const { frame, notes, misfits } = subject;
  const { mosaic } = trip;
  const halfway = subject.run ? 0 : 0.5;
  subject.run ??= yield* partOf(trip.forward(frame.values), 0, halfway);
  const { output, figures } = subject.run;
  const kept = Math.max(1, Math.round((mosaic.coefficients * keptPercent) / 100));
  const stream = mosaic.keepLargest(output, kept);
  const back = yield* partOf(trip.inverse(stream), halfway, 1);
  const copy = { ...frame, values: new Int32Array(back.output) };
  const difference = differenceFrom(frame, copy);
  return {
    pictures: [
      framePicture("Input", frame),
      bandsPicture("Sub-bands", mosaic.laidOut(stream), mosaic.tiles, task.fractionBits),
      framePicture("Reconstruction", copy),
      differencePicture("Difference", difference),
    ],
    ...{ notes, misfits, kept, coefficients: mosaic.coefficients },
    psnrDb: difference.psnrDb,
    largestError: difference.largest,
    cores: { forward: figures, inverse: back.figures },
  };
}

export async function throughWavelet(
  solved: SolvedDwt,
  { setup: { designKey }, hardware }: Rig,
  { input, keptPercent }: ImageRequest,
): Promise<Job<ImageResult>> {
  const trip = await trips(designKey, () => roundTripOf(solved, hardware));
  const key = `${designKey} ${typeof input === "string" ? input : input.id}`;
  return roundTrip(solved, trip, await subjects(key, () => subjectOf(solved, input)), keptPercent);
}
