// An image's way to its bands and back, whichever direction the design itself has.
import { inputRange } from "@tapsmith/cores";
import { mergeTrees, type Trees } from "@tapsmith/dsp";
import { architectureOf } from "../kinds/dwt/fit.ts";
import { reversed } from "../kinds/dwt/reversed.ts";
import type { SolvedDwt } from "../kinds/dwt/solve.ts";
import type { Hardware } from "../kinds/hardware.ts";
import { realise, solve } from "../kinds/solve.ts";
import type { Job } from "../simulation/simulate.ts";
import type { Mosaic } from "./mosaic.ts";
import { orientedMosaic } from "./oriented-mosaic.ts";
import type { Raster } from "./raster.ts";
import { gathered, inScanOrder, scattered } from "./reorder.ts";
import { type FrameFigures, runFrame } from "./run-frame.ts";
import { separableMosaic } from "./separable-mosaic.ts";

export interface Leg {
  readonly output: Float64Array;
  /** Missing where the architecture has no core for this direction, and software takes its place. */
  readonly figures?: FrameFigures;
}

export interface RoundTrip {
  readonly mosaic: Mosaic;
  /** From pixels in raster order to the stream of coefficients. */
  forward(pixels: Raster["values"]): Job<Leg>;
  inverse(stream: Float64Array): Job<Leg>;
}

/** The core of the other direction, on the same constants. Its adder graph changes no value, so the first will do. */
async function oppositeCore(solved: SolvedDwt): Promise<Hardware> {
  const { opposite } = architectureOf(solved.design);
  const hardware = opposite ? { architecture: opposite } : solved.file.hardware;
  return realise(await solve({ ...reversed(solved), hardware, optimiser: { effort: 0 } }));
}

function* invertInSoftware({ task }: SolvedDwt, trees: Trees, places: Int32Array, stream: Float64Array): Job<Leg> {
  yield 0;
  const bands = scattered(places, stream, stream.length);
  const { min, max } = inputRange(task.samples);
  const [least, most] = [Number(min), Number(max)];
  const pixel = (value: number) => Math.max(least, Math.min(most, Math.round(value / (1 << task.fractionBits))));
  return { output: mergeTrees(trees, bands).map(pixel) };
}

function orderOf({ behaviour: { image } }: Hardware) {
  if (!image) throw new Error("This core does not transform images.");
  return image;
}

/** @param given the order of the stream, which a core with a scan of its own does not share */
function* invertOn(hardware: Hardware, given: Int32Array, stream: Float64Array, area: number): Job<Leg> {
  const { places, pixels } = orderOf(hardware);
  if (!pixels) return yield* runFrame(hardware, stream);
  const { output, figures } = yield* runFrame(hardware, gathered(places, scattered(given, stream, area)));
  return { output: scattered(pixels, output, area), figures };
}

export async function roundTripOf(solved: SolvedDwt, hardware: Hardware): Promise<RoundTrip> {
  const { places, bands, trees } = orderOf(hardware);
  if (trees) {
    return {
      mosaic: trees.count > 1 ? orientedMosaic(places, trees) : separableMosaic(places, bands, trees.bankAt(0, 0, 0)),
      forward: (pixels) => runFrame(hardware, pixels),
      inverse: (stream) => invertInSoftware(solved, trees, places, stream),
    };
  }
  const opposite = await oppositeCore(solved);
  const [forward, inverse] = solved.design.direction === "forward" ? [hardware, opposite] : [opposite, hardware];
  const [given, [width, height]] = [orderOf(forward).places, solved.design.size];
  return {
    mosaic: separableMosaic(given, bands, solved.quantised.bank),
    forward: (pixels) => runFrame(forward, inScanOrder(forward, pixels)),
    inverse: (stream) => invertOn(inverse, given, stream, width * height),
  };
}
