import { type StripShape, sampleSpan } from "@tapsmith/cores";
import { areaOf, bandNames, imageBands, splitTrees, type Trees, treeRoundTripBound } from "@tapsmith/dsp";
import type { Behaviour } from "../../../simulation/behaviour.ts";
import type { Fact } from "../../hardware.ts";
import { frameSoftware } from "../frame-software.ts";
import { framed } from "../framed.ts";
import type { DwtModel, Generated } from "../model.ts";
import { benchMode, withModes } from "../periodic/modes.ts";
import { INVERSE_FACT } from "../periodic/transform.ts";
import { memoryFigures } from "../plane/costs.ts";
import { fromBands, inOrder, intoBands } from "../plane/order.ts";
import { benchFrames, benchPace, limitFrames } from "./bench.ts";
import { stripSources } from "./software.ts";
import { splitIntegers, stripOrder } from "./transform.ts";

/** A core that scans a stored frame in strips. */
export interface Strips {
  readonly shape: StripShape;
  /** The transform of each mode as it is built, and with unquantised taps. */
  readonly modes: readonly Trees[];
  readonly exact: readonly Trees[];
  readonly simulatedMode: number;
  /** What follows a band's name in each tree. */
  readonly suffixes: readonly string[];
}

function orderText({ shape, suffixes }: Strips): string {
  const each =
    suffixes.length > 1 ? `, each of the trees ${suffixes.map((name) => name.slice(1)).join(", ")} in turn` : "";
  const kept = "Only the last level's approximation is sent";
  if (shape.bands.length === 1) return `level by level from the finest: for each sample, a and then d${each}. ${kept}`;
  const bands = shape.bands.flat().map((band) => ["LL", "HL", "LH", "HH"][band]);
  return (
    "pixels row by row. Coefficients level by level from the finest, and within a level column by column from the " +
    `left, each from the top: for each sample, ${bands.join(", ")}${each}. ${kept}`
  );
}

function bandsOf(
  { request: { size, levels } }: Generated,
  strips: Strips,
  { places, layout }: ReturnType<typeof stripOrder>,
) {
  const { suffixes } = strips;
  if (size.length === 1) {
    const [approximation, ...details] = bandNames(levels);
    const inTrees = (names: readonly string[]) => names.flatMap((name) => suffixes.map((suffix) => name + suffix));
    const users = inTrees([approximation, ...details.toReversed()]);
    const bands: Behaviour["bands"] = (output) =>
      Object.fromEntries(
        inTrees(bandNames(levels)).map((name) => [
          name,
          output.filter((_, k) => users[layout[k % layout.length]] === name),
        ]),
      );
    return { users, bands };
  }
  const tiles = imageBands(size, levels).flatMap((band) =>
    suffixes.map((suffix, tree) => ({
      ...band,
      name: band.name + suffix,
      number: suffixes.length * band.number + tree,
      start: band.start + tree * areaOf(size),
    })),
  );
  const image: Behaviour["image"] = {
    ...{ places, bands: tiles, fromBands: (given) => fromBands(places, tiles, given) },
    trees: strips.modes[strips.simulatedMode],
  };
  const bands: Behaviour["bands"] = (output) => intoBands(places, tiles, output);
  return { users: tiles.toSorted((a, b) => a.number - b.number).map(({ name }) => name), bands, image };
}

function costs({ request, core }: Generated, frames: number) {
  const cyclesPerFrame = Math.round(core.clocksPerInput * areaOf(request.size));
  const memory = memoryFigures(core.netlist);
  const { memoryWords, memoryBits } = memory;
  const facts: Fact[] = [
    [
      "Frame time",
      `${cyclesPerFrame} clocks, back to back. A frame comes in at a sample a clock, and the input then waits until ` +
        "level 1 is done",
    ],
    [
      "Memory",
      `${memoryWords} words (${memoryBits} bits) of RAM in the core, for a whole frame` +
        `${request.levels > 1 ? " and its approximations" : ""}. No outside memory is needed`,
    ],
    [
      "Bench",
      frames > 1 ? `${frames} frames back to back` : "one whole frame, as nothing comes out sooner. Expect minutes",
    ],
  ];
  return { facts, manifest: { cyclesPerFrame, ...memory } };
}

export function stripModel(generated: Generated, strips: Strips): DwtModel {
  const { request, core } = generated;
  const { shape, modes, exact, simulatedMode } = strips;
  const length = areaOf(request.size);
  const order = stripOrder(modes[0], shape);
  const { users, ...sorting } = bandsOf(generated, strips, order);
  const sources = stripSources(generated, shape, modes);
  const worstError = Math.max(...modes.map((trees) => treeRoundTripBound(trees, sampleSpan(request))));
  const models = modes.map((trees, mode) =>
    framed(generated, {
      ...{ layout: order.layout, users, order: orderText(strips), worstError, sources },
      forward: (samples) => inOrder(order.places, splitIntegers(trees, samples), 0n),
      ideal: (frame) => inOrder(order.places, splitTrees(exact[mode], frame), 0),
    }),
  );
  const hasModes = modes.length > 1;
  const model = hasModes ? withModes(models, simulatedMode, length) : models[0];
  const frames = benchFrames(generated);
  const { facts, manifest } = costs(generated, frames);
  return {
    ...model,
    facts: [...model.facts, INVERSE_FACT, ...facts],
    manifest: { ...model.manifest, ...manifest },
    behaviour: {
      ...{ ...model.behaviour, ...sorting },
      worstCase: () => limitFrames(generated, () => modes[simulatedMode], frames),
    },
    stimulus: () => limitFrames(generated, (frame) => modes[hasModes ? benchMode(frame) : 0], frames),
    stimulusPace: benchPace(generated, frames),
    files: () => frameSoftware(request, core, [length + Number(hasModes), order.places.length], sources),
  };
}
