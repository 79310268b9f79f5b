import { type Direction, planeLevels, sampleSpan } from "@tapsmith/cores";
import { imageBands, imageLines, imageRoundTripBound, type Lifting, liftImage, unliftImage } from "@tapsmith/dsp";
import type { Fact } from "../../hardware.ts";
import { noise } from "../../simulation/samples.ts";
import { type FrameTransform, framed } from "../framed.ts";
import { liftLine, passesOf } from "../lifting/passes.ts";
import type { DwtModel, Generated } from "../model.ts";
import { type BenchPlan, planBench } from "./bench.ts";
import { bandLayout, fromBands, inOrder, inPlace, intoBands, slotPlaces, withoutEmpty } from "./order.ts";
import { planeSources } from "./software.ts";
import { limitImages } from "./stimulus.ts";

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
function imageTransform({ request, ideal }: Generated<Lifting>, lags: readonly number[]) {
  const { structure: lifting, size, levels, direction } = request;
  const slots = slotPlaces(size, lags);
  const places = withoutEmpty(slots);
  const bands = imageBands(size, levels);
  const lifted = (way: Direction, image: bigint[]) => {
    const [passes, lines] = [passesOf(lifting, way), imageLines(size, levels)];
    for (const { start, stride, count } of way === "forward" ? lines : lines.reverse())
      liftLine(passes, image, start, stride, count);
    return image;
  };
  const transform: FrameTransform = {
    layout: bandLayout(places, bands),
    users: bands.toSorted((a, b) => a.number - b.number).map(({ name }) => name),
    order: orderText(lags),
    forward: (pixels) => inOrder(places, lifted("forward", [...pixels])),
    inverse: (words) => lifted("inverse", inPlace(places, words)),
    ideal: (frame) =>
      direction === "forward"
        ? inOrder(places, liftImage(ideal, size, levels, frame))
        : unliftImage(ideal, size, levels, inPlace(places, frame)),
    worstError: imageRoundTripBound({ lifting, size, levels }, sampleSpan(request)),
    sources: planeSources(request, lags),
  };
  return { transform, slots, places, bands };
}

function stimulusOf({ request, core }: Generated, transform: FrameTransform, frames: number): bigint[] {
  const images = limitImages(request, frames);
  if (request.direction === "forward") return images.flat();
  const words = images.flatMap((image) => transform.forward(image.map((x) => x << BigInt(request.fractionBits))));
  // An inverse must also bear coefficients that no image gives.
  const wild = noise(core.input, Math.ceil(words.length / Math.max(frames, 8)));
  return words.slice(0, -wild.length).concat(wild);
}

function costs({ request: { size }, core }: Generated, { frames, top }: BenchPlan) {
  const pixels = size[0] * size[1];
  const cyclesPerFrame = Math.ceil(core.clocksPerInput * pixels - 1e-6);
  const rams = core.netlist.memories.filter(({ write }) => write);
  const wordsOf = (some: typeof rams) => some.reduce((words, { depth }) => words + depth, 0);
  const [memoryWords, lineWords] = [rams, rams.filter(({ name }) => /_line\d+_ram$/.test(name))].map(wordsOf);
  const memoryBits = rams.reduce((bits, { depth, width }) => bits + depth * width, 0);
  const whole = frames > 1 ? `${frames} frames back to back` : "one frame";
  const facts: Fact[] = [
    [
      "Frame time",
      `${cyclesPerFrame} clocks, back to back: one for each pixel, and ${cyclesPerFrame - pixels} to flush the last rows`,
    ],
    [
      "Memory",
      `${memoryWords} words (${memoryBits} bits) of RAM: ${lineWords} in line memories and ` +
        `${memoryWords - lineWords} in the FIFOs that align the bands. No outside memory is needed`,
    ],
    ["Bench", top ? `the top ${top.rows} rows of a frame, which reach every level but not the bottom edge` : whole],
  ];
  return { facts, manifest: { cyclesPerFrame, memoryWords, memoryBits } };
}

export function planeModel(generated: Generated<Lifting>): DwtModel {
  const { request } = generated;
  const { structure, size, levels } = request;
  const isForward = request.direction === "forward";
  const shapes = planeLevels(structure, size, levels);
  const lags = shapes.map(({ lag }) => lag);
  const { transform, slots, places, bands } = imageTransform(generated, lags);
  const model = framed(generated, transform);

  const plan = planBench(generated, shapes);
  const { frames, top } = plan;
  // What the top rows determine does not depend on the rows below them, so a frame of that height stands in.
  const low = top && { ...generated, request: { ...request, size: [size[0], top.rows] } };
  const lowTransform = low && imageTransform(low, lags).transform;
  const stimulus = () => stimulusOf(low ?? generated, lowTransform ?? transform, frames);
  /** Within a frame, only an inverse ever waits: for a clock in each empty slot. The bench skips the first quarter. */
  const paceWithin = (inputs: number) => {
    const [from, to] = [inputs >> 2, inputs - 1];
    return isForward ? 1 : (slots.indexOf(places[to]) - slots.indexOf(places[from])) / (to - from);
  };
  const { facts, manifest } = costs(generated, plan);
  return {
    ...model,
    facts: [...model.facts, ...facts],
    manifest: { ...model.manifest, ...manifest },
    behaviour: {
      ...model.behaviour,
      worstCase: stimulus,
      bands: isForward ? (output) => intoBands(places, bands, output) : undefined,
      image: { places, bands, fromBands: (given) => fromBands(places, bands, given) },
    },
    stimulus,
    stimulusPace: frames === 1 ? paceWithin(top?.inputs ?? places.length) : undefined,
    excerpt: top && low && lowTransform && { ...top, model: framed(low, lowTransform).model },
  };
}
