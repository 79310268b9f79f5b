import type { AdderGraph } from "@tapsmith/adder-graph";
import { signedWidth } from "@tapsmith/rtl";
import type { Core } from "./core.ts";
import type { InputFormat, OutputFormat } from "./formats.ts";
import { matrixBlock, multiplierBlock } from "./parts/multiplier-block.ts";
import { changesValue, requantiseLanes } from "./parts/requantise.ts";
import { Retimer } from "./parts/retimer.ts";
import { StreamPipeline } from "./parts/stream.ts";

export interface MultiplierRequest {
  readonly name: string;
  readonly graph: AdderGraph;
  readonly pipelined: boolean;
  readonly input: InputFormat;
  /** Left out, full precision. */
  readonly output?: OutputFormat;
  readonly addersPerStage?: number;
  readonly skidBuffer?: boolean;
}

/** A bare adder graph: on every clock, a lane in for each of its inputs and a lane out for each of its outputs. */
export function constantMultiplier(request: MultiplierRequest): Core {
  const { name, graph, pipelined, input, addersPerStage, skidBuffer } = request;
  const pipeline = new StreamPipeline(name, input, { lanes: graph.inputs, skidBuffer });
  const { m } = pipeline;
  const retimer = new Retimer(m, pipeline.moving, pipelined ? 1 : addersPerStage);
  const samples = pipeline.takeEveryClock();
  const { products, nodeWires } =
    samples.length === 1
      ? multiplierBlock(retimer, samples[0], { graph, pipelined })
      : matrixBlock(retimer, samples, { graph, pipelined });

  const exact = products.map((product) => (product ? retimer.sum([product]) : m.constant(0n)));
  const fullWidth = Math.max(...exact.map(({ range }) => signedWidth(range)));
  const output = request.output ?? { bits: fullWidth, droppedBits: 0, rounding: "floor", overflow: "wrap" };
  const reformats = exact.some(({ range }) => changesValue(range, output));
  const stage = retimer.stageFor(exact, reformats ? 1 : 0);
  const aligned = exact.map((result) => retimer.at(result, stage));
  const results = requantiseLanes(m, aligned, output);
  // A pipelined graph's last stage can be the output register, unless a product has still to be negated or rounded.
  const registered = pipelined && !reformats && products.every((product) => !product || product.sign > 0);
  return {
    ...(registered
      ? pipeline.finishHere(results, output.bits, { stage })
      : pipeline.finish(results, output.bits, { stage })),
    clocksPerInput: 1,
    input: { ...input, lanes: samples.length },
    output: { ...output, lanes: results.length },
    nodeWires,
  };
}
