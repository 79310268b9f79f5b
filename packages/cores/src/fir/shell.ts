import { adderCount, adderDepth } from "@tapsmith/adder-graph";
import type { Builder, Scaled, Signal } from "@tapsmith/rtl";
import type { Bus, Core } from "../core.ts";
import { type Block, counted, type Diagram } from "../diagram.ts";
import { DelayLines } from "../parts/delay-line.ts";
import { changesValue, requantiseLanes } from "../parts/requantise.ts";
import { Retimer } from "../parts/retimer.ts";
import { StreamPipeline } from "../parts/stream.ts";
import type { FirRequest, Truncation } from "./request.ts";

interface Plan {
  readonly lanes?: number;
  readonly addersPerStage?: number;
  /**
   * Whether reset also clears the registers that only pass data along. Where a sum's range counts on a stage's data
   * cancelling against its history, the two must agree even in the empty steps after a reset.
   */
  readonly resetsEverything?: boolean;
}

export interface Ending extends Pick<Core, "graphBuiltAs" | "buses"> {
  readonly diagram: Diagram;
  readonly nodeWires?: readonly string[];
  readonly truncation?: Truncation;
  /** Whether a step gives an output, where not every step does. */
  readonly when?: Signal;
  /** Whether the sums are in registers that hold still through a stall, so that no output register is needed. */
  readonly held?: boolean;
  readonly clocksPerInput?: number;
  /** The clocks from the first input to the start of the step that gives the first output. */
  readonly firstOutputAfter?: number;
}

/** What every FIR architecture starts from and ends with: the ports, the pipeline and the output's format. */
export class FirShell {
  readonly m: Builder;
  readonly pipeline: StreamPipeline;
  readonly retimer: Retimer;
  private readonly lines = new Map<string, DelayLines>();

  constructor(
    private readonly request: FirRequest,
    { lanes, addersPerStage, resetsEverything }: Plan = {},
  ) {
    const { name, input, skidBuffer, pipelined } = request;
    this.pipeline = new StreamPipeline(name, input, { lanes, skidBuffer });
    const { m, moving, reset } = this.pipeline;
    this.m = m;
    this.retimer = new Retimer(m, resetsEverything ? { ...moving, reset } : moving, pipelined ? 1 : addersPerStage);
  }

  /** Delays of so many samples of each channel, at a stage. */
  delays(stage: number, samples = 1): DelayLines {
    const key = `${stage} ${samples}`;
    const lines =
      this.lines.get(key) ?? new DelayLines(this.m, samples * this.request.rate.channels, this.pipeline.history(stage));
    this.lines.set(key, lines);
    return lines;
  }

  /** The diagram's block for the adder graph. */
  graphBlock(copies?: number): Block {
    const { graph, laneSums } = this.request;
    const detail = `${counted(adderCount(graph), "adder")}, depth ${adderDepth(graph)}`;
    const label = laneSums ? "Sums of products" : graph.inputs > 1 ? "Multiplier blocks" : "Multiplier block";
    return { label, detail, role: "arithmetic", copies };
  }

  /** Those of the signals that have wires of their own, which constants have not. */
  bus(role: Bus["role"], label: string, signals: readonly Signal[]): Bus {
    return { role, label, wires: signals.flatMap((signal) => this.m.nameOf(signal) ?? []) };
  }

  /** Closes the module on the filter's sum for each lane. */
  finish(sums: readonly Scaled[], ending: Ending): Core {
    const { m, retimer, pipeline } = this;
    const { input, output } = this.request;
    const { truncation, when, held, diagram, nodeWires = [], clocksPerInput = 1, firstOutputAfter = 0 } = ending;
    const bias: Scaled[] = truncation?.bias ? [{ signal: m.constant(truncation.bias), shift: 0, sign: 1 }] : [];
    const totals = sums.map((sum, lane) => {
      const total = retimer.sum([sum, ...bias]);
      if (m.nameOf(total)) return total;
      const name = (truncation ? "biased" : "exact") + (sums.length > 1 ? lane : "");
      return retimer.like(m.named(name, total, truncation && "the bias makes up for the bits that were cut"), total);
    });

    const format = truncation ? ({ ...output, rounding: "floor" } as const) : output;
    const reformats = totals.some(({ range }) => changesValue(range, format));
    const stage = retimer.stageFor(totals, reformats ? 1 : 0);
    const results = requantiseLanes(
      m,
      totals.map((total) => retimer.at(total, stage)),
      format,
    );
    const isOutput = held && !reformats && totals.every((total, lane) => total.id === sums[lane].signal.id);
    const { netlist, latency } = isOutput
      ? pipeline.finishHere(results, output.bits, { stage, when: when && retimer.at(when, stage - 1) })
      : pipeline.finish(results, output.bits, { stage, when: when && retimer.at(when, stage) });

    const rounding: Block = {
      label: "Output format",
      detail: `${output.rounding}, ${output.overflow}`,
      role: "arithmetic",
    };
    const lanes = sums.length;
    return {
      netlist,
      input: { ...input, lanes },
      output: { ...output, lanes },
      latency: latency + firstOutputAfter,
      clocksPerInput,
      nodeWires,
      graphBuiltAs: ending.graphBuiltAs,
      buses: ending.buses?.filter(({ wires }) => wires.length > 0),
      diagram: [...diagram, { ...rounding, copies: reformats ? lanes : 0 }].filter(({ copies }) => copies !== 0),
    };
  }
}

export function unscaled(signal: Signal): Scaled {
  return { signal, shift: 0, sign: 1 };
}
