import { imageInverseSpans, type Lifting, liftingReach, shortened } from "@tapsmith/dsp";
import type { Obstacle } from "../../architecture.ts";
import type { Core } from "../../core.ts";
import { type Block, counted, type Diagram } from "../../diagram.ts";
import type { DwtRequest, DwtTask } from "../architecture.ts";
import { bandFormat, restoredFormat } from "../parts/words.ts";
import { whyNotImage } from "./limits.ts";
import { alignmentWords, type PlaneLevel, planeLevels } from "./order.ts";
import { measurePace } from "./pace.ts";
import { columnSchedule } from "./schedule.ts";
import { forwardPlane, inversePlane, type Plane } from "./transforms.ts";
import { forwardWords } from "./words.ts";

/** A test bench takes a core that is silent for much longer to have hung. */
const LONGEST_SILENCE = 90_000;

export function whyNotPlane(task: DwtTask<Lifting>): Obstacle | undefined {
  const { structure, size, levels } = task;
  const obstacle = whyNotImage(task);
  if (obstacle) return obstacle;
  const shapes = planeLevels(structure, size, levels);
  const flushes = shapes.map(({ width, lag, inverseLag }) => width * Math.max(lag, inverseLag));
  const isLow = shapes.some(({ height, lag, inverseLag }) => height <= Math.max(lag, inverseLag));
  if (!isLow || flushes.reduce((sum, clocks) => sum + clocks) <= LONGEST_SILENCE) return undefined;
  return {
    reason: "This bank reaches over more rows than a level of this wide image has. Take a shorter one or fewer levels.",
  };
}

/** For each level, the most words that it gives while a word makes its way along the rows of the coarser levels. */
function wordsInFlight({ steps }: Lifting, levels: number, pipelineSteps: boolean): number[] {
  const lookahead = liftingReach(steps) + steps.length + 2;
  const registers = 8 + steps.length * (pipelineSteps ? 7 : 3);
  return Array.from({ length: levels }, (_, k) => {
    const coarser = levels - 1 - k;
    return lookahead * ((2 << coarser) - 2) + Math.ceil((registers * coarser) / (1 << k)) + 8;
  });
}

function diagramOf({ structure, shapes, depths, direction }: Plane): Diagram {
  const isForward = direction === "forward";
  const steps = isForward ? structure.steps : structure.steps.toReversed();
  const lines = shapes.map(({ height }) => columnSchedule(steps, height).lines);
  const words = shapes.reduce((sum, { width }, k) => sum + width * lines[k], 0);
  const copies = shapes.length;
  const eachLevel = { detail: counted(steps.length, "lifting step"), role: "arithmetic", copies } as const;
  const memory: Block = {
    label: "Line RAM",
    detail: `${counted(lines[0], "line")}, ${words} words in all`,
    role: "storage",
  };
  const columns: Block = { ...eachLevel, label: "Columns", fedBy: memory };
  const rows: Block = { ...eachLevel, label: "Rows" };
  const queued = depths.reduce((sum, depth) => sum + depth, 0);
  const queues: Block[] =
    queued > 0 ? [{ label: "Band FIFOs", detail: `${queued} words in all`, role: "storage" }] : [];
  const order: Block = { label: "Band order", detail: counted(3 * copies + 1, "band"), role: "control" };
  return isForward ? [columns, rows, ...queues, order] : [order, ...queues, rows, columns];
}

export function liftingPlane(request: DwtRequest<Lifting>, pipelineSteps: boolean): Core {
  const { structure, size, levels, samples } = request;
  const [width, height] = size;
  const isForward = request.direction === "forward";
  const image = { lifting: structure, size, levels };
  const { forwards, coefficientBits } = forwardWords(request);
  const spans = isForward ? forwards : imageInverseSpans(image, Number(1n << BigInt(coefficientBits - 1)));

  const shapes = planeLevels(structure, size, levels);
  const inFlight = wordsInFlight(structure, levels, pipelineSteps);
  const alignment = () => (levels > 1 ? alignmentWords(shapes).map((words, k) => words + inFlight[k]) : []);
  const depths = isForward ? inFlight.slice(0, -1) : alignment();
  const plane = { ...request, pipelineSteps, coefficientBits, shapes, spans, depths };
  const build = (built: readonly PlaneLevel[]) =>
    (isForward ? forwardPlane : inversePlane)({ ...plane, shapes: built });

  // Rows in the middle of a frame add a clock for each pixel and nothing else, so most are left out of the run.
  const reach = Math.max(liftingReach(structure.steps), shapes[0].lag, shapes[0].inverseLag);
  const rows = shortened(height, levels, reach + 1);
  const { latency, pause } = measurePace(build(planeLevels(structure, [width, rows], levels)).netlist, width * rows);
  return {
    ...build(shapes),
    input: { ...(isForward ? samples : { bits: coefficientBits, signed: true }), lanes: 1 },
    output: { ...(isForward ? bandFormat(coefficientBits) : restoredFormat(request)), lanes: 1 },
    latency,
    clocksPerInput: 1 + pause / (width * height),
    diagram: diagramOf(plane),
  };
}
