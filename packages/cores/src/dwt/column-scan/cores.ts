import { imageInverseSpans, type Lifting } from "@tapsmith/dsp";
import { type Netlist, outsideMemories } from "@tapsmith/rtl";
import type { Core } from "../../core.ts";
import { type Block, counted } from "../../diagram.ts";
import type { DwtRequest } from "../architecture.ts";
import type { Built } from "../lifting/line.ts";
import { bandFormat, restoredFormat } from "../parts/words.ts";
import { timeTransfers } from "../plane/pace.ts";
import { forwardWords } from "../plane/words.ts";
import { interlacedForward } from "./interlaced.ts";
import { parallelInverse } from "./parallel.ts";
import { bandTransfers, interlacedLevels } from "./scan.ts";

/** These cores filter the rows first, which is JPEG 2000's order on the transposed image. */
const transposed = (request: DwtRequest<Lifting>) => ({ ...request, size: request.size.toReversed() });

/** Each frame finds the core empty, so one shows the pace of all. */
function timed(built: Built, transfers: number) {
  const { inputs, outputs } = timeTransfers(built.netlist, [0, transfers], [0]);
  const [first, next] = inputs.map(({ clock }) => clock);
  return { ...built, latency: outputs[0] - first, clocksPerInput: (next - first) / transfers };
}

function blocksOf({ structure }: DwtRequest<Lifting>, netlist: Netlist, copies: number) {
  const wordsOf = (memories: Netlist["memories"]) => memories.reduce((words, { depth }) => words + depth, 0);
  const kept = counted(wordsOf(netlist.memories.filter(({ outside }) => !outside)), "word");
  const outside = wordsOf(outsideMemories(netlist));
  const detail = counted(structure.steps.length, "lifting step");
  const lowBand: Block = { label: "Outside RAM", detail: `LL between levels, ${outside} words`, role: "storage" };
  return {
    scan: (what: string): Block => ({
      label: "Scan",
      detail: what,
      role: "control",
      ...(outside && { fedBy: lowBand }),
    }),
    unit: (label: string, memory?: string): Block => ({
      ...{ label, detail, copies, role: "arithmetic" },
      ...(memory && { fedBy: { label: memory, detail: `${kept} in all`, role: "storage" } }),
    }),
  };
}

export function interlacedCore(request: DwtRequest<Lifting>, clocksPerPair: number): Core {
  const { forwards: spans, coefficientBits } = forwardWords(transposed(request));
  const built = interlacedForward({ ...request, clocksPerPair, spans, coefficientBits });
  const { scan, unit } = blocksOf(request, built.netlist, 2);
  return {
    ...timed(built, bandTransfers(interlacedLevels(request).slice(0, 1))),
    input: { ...request.samples, lanes: 2 },
    output: { ...bandFormat(coefficientBits), lanes: 2 },
    diagram: [
      scan(`2 rows by 2 columns in ${clocksPerPair} clocks`),
      unit("Row unit", "Row RAM"),
      unit("Column unit"),
      { label: "Output order", detail: "LL and LH, then HL and HH", role: "control" },
    ],
  };
}

export function parallelCore(request: DwtRequest<Lifting>, processors: number): Core {
  const { structure: lifting, size, levels } = transposed(request);
  const { coefficientBits } = forwardWords(transposed(request));
  const spans = imageInverseSpans({ lifting, size, levels }, Number(1n << BigInt(coefficientBits - 1)));
  const built = parallelInverse({ ...request, processors, spans, coefficientBits });
  const { scan, unit } = blocksOf(request, built.netlist, processors);
  return {
    ...timed(built, bandTransfers(interlacedLevels(request))),
    input: { bits: coefficientBits, signed: true, lanes: 2 },
    output: { ...restoredFormat(request), lanes: 4 },
    diagram: [
      scan(`${processors} pairs in ${processors} clocks`),
      unit("Column processor"),
      unit("Row processor", "Line buffers"),
      { label: "Output", detail: "2 by 2 pixels", role: "control" },
    ],
  };
}
