import type { AdderGraph } from "@tapsmith/adder-graph";
import { signedWidth } from "@tapsmith/rtl";
import type { Core } from "./core.ts";
import type { InputFormat } from "./formats.ts";
import { multiplierBlock } from "./parts/multiplier-block.ts";
import { Retimer } from "./parts/retimer.ts";
import { StreamPipeline } from "./parts/stream.ts";

export interface MultiplierRequest {
  readonly name: string;
  readonly graph: AdderGraph;
  readonly pipelined: boolean;
  readonly input: InputFormat;
}

/** A bare multiplier block: one sample in, and every product out at full precision, each in a lane. */
export function constantMultiplier({ name, graph, pipelined, input }: MultiplierRequest): Core {
  const pipeline = new StreamPipeline(name, input);
  const { m } = pipeline;
  const retimer = new Retimer(m, pipeline.moving);
  const { products, nodeWires } = multiplierBlock(retimer, pipeline.takeEveryClock()[0], { graph, pipelined });
  const stage = retimer.stageFor(products.flatMap((product) => product?.signal ?? []));
  const results = products.map((product) => (product ? m.sum([product]) : m.constant(0n)));
  const bits = Math.max(...results.map(({ range }) => signedWidth(range)));
  // A pipelined graph's last stage can be the output register, unless a product has still to be negated.
  const registered = pipelined && products.every((product) => !product || product.sign > 0);
  return {
    ...(registered ? pipeline.finishHere(results, bits, { stage }) : pipeline.finish(results, bits, { stage })),
    clocksPerInput: 1,
    input: { ...input, lanes: 1 },
    output: { bits, lanes: results.length, droppedBits: 0, rounding: "floor", overflow: "wrap" },
    nodeWires,
  };
}
