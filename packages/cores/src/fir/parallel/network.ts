import type { Scaled, Signal } from "@tapsmith/rtl";
import { inputRange } from "../../formats.ts";
import { combined, type Linear, LinearSums } from "../../parts/linear-sums.ts";
import { matrixBlock, multiplierBlock } from "../../parts/multiplier-block.ts";
import { addScaled } from "../../parts/scaled-sum.ts";
import { everyNth } from "../polyphase.ts";
import type { FirRequest, Truncation } from "../request.ts";
import type { FirShell } from "../shell.ts";
import { tapChain } from "../tap-chain.ts";
import { truncated } from "../truncation.ts";
import { isSilent, type Lanes, type StreamAlgebra, splitOf, type Ways } from "./fast-fir.ts";

/** Builds a filter on several samples a clock: levels of fast FIR around plain polyphase filters. */
export class ParallelNetwork {
  /** Of the first copy of each block. */
  readonly nodeWires: string[] = [];
  private readonly sums: LinearSums;
  private built = { blocks: 0, constants: 0 };

  constructor(
    private readonly shell: FirShell,
    private readonly request: FirRequest,
    private readonly lanes: number,
    private readonly truncation?: Truncation,
  ) {
    this.sums = new LinearSums(shell.retimer, inputRange(request.input));
  }

  filterInput(levels: readonly Ways[]): Lanes {
    const samples = this.shell.pipeline.takeEveryClock().map((signal, lane) => this.sums.sample(signal, lane));
    return this.filter("", this.request.taps, samples, levels);
  }

  private filter(prefix: string, taps: readonly number[], input: Lanes, [ways, ...deeper]: readonly Ways[]): Lanes {
    if (isSilent(taps)) return input.map(() => null);
    if (!ways) return this.polyphase(prefix, taps, input as readonly Linear[]);
    const { m } = this.shell;
    const split = splitOf(taps, ways);
    const algebra = this.algebra(prefix);
    const whose = prefix ? ` of filter ${prefix.slice(0, -1)}` : "";
    m.section(
      `Pre-adders${whose}: ${ways}-way fast FIR makes ${ways} outputs from ${split.filters.length} shorter filters.`,
    );
    const phases = Array.from({ length: ways }, (_, phase) => everyNth(input, ways, phase));
    const outputs = split
      .before(algebra, phases)
      .map((stream, index) =>
        this.filter(`${prefix.slice(0, -1) || "f"}${index}_`, split.filters[index], stream, deeper),
      );
    m.section(`Post-adders${whose}.`);
    const results = split.after(algebra, outputs);
    return input.map((_, lane) => results[lane % ways][Math.floor(lane / ways)]);
  }

  private algebra(prefix: string): StreamAlgebra {
    const { shell, sums } = this;
    const { retimer } = shell;
    return {
      add: (name, ...streams) =>
        streams[0].map((_, lane) =>
          sums.total(
            prefix + name + (streams[0].length > 1 ? `_lane${lane}` : ""),
            streams.map((stream) => stream[lane]),
          ),
        ),
      delay: (name, stream) => {
        const latest = stream[stream.length - 1];
        if (!latest) return stream;
        const stage = retimer.stageOf(latest.signal);
        const signal = retimer.place(shell.delays(stage).delay(`${prefix}${name}_before`, latest.signal), stage);
        const weights = combined([{ weights: latest.weights, factor: 1n, moved: -this.lanes }]);
        return [{ ...latest, signal, weights }, ...stream.slice(0, -1)];
      },
    };
  }

  /** A multiplier block for each input lane or one graph for all, and a tap chain for each output lane. */
  private polyphase(prefix: string, taps: readonly number[], input: readonly Linear[]): Lanes {
    const { m, retimer } = this.shell;
    const width = input.length;
    const laneName = (kind: string, lane: number) => (width > 1 ? `${prefix}${kind}${lane}_` : prefix);
    const shared = this.request.laneSums && this.sumsOfProducts(input);
    const products = shared ? [] : input.map((x, lane) => this.productsOf(x, taps, laneName("in", lane)));
    this.built = { blocks: this.built.blocks + 1, constants: this.built.constants + taps.length };

    return input.map((_, lane) => {
      const name = laneName("out", lane);
      m.section(
        `Tap chain ${name.slice(0, -1)}: ${name}tapK holds what the samples so far add to the output K clocks on.`,
      );
      const meetings = taps.flatMap((tap, k) => {
        const clocks = Math.ceil((k - lane) / width) || 0;
        return tap === 0 ? [] : [{ k, clocks, from: lane - k + clocks * width }];
      });
      const groups = Array.from({ length: (meetings.at(-1)?.clocks ?? 0) + 1 }, (): Scaled[] => []);
      for (const { k, clocks, from } of meetings) {
        if (shared) groups[clocks] = [shared[k + from] as Scaled];
        else groups[clocks].push(products[from][k] as Scaled);
      }
      const sums = groups.map((group) =>
        group.length > 0 ? retimer.tree(group, (a, b) => addScaled(retimer, [a, b])) : null,
      );
      const stage = retimer.stageFor(
        sums.flatMap((sum) => sum?.signal ?? []),
        1,
      );
      const aligned = sums.map((sum) => sum && { ...sum, signal: retimer.at(sum.signal, stage) });
      const chained = tapChain(m, aligned, [], this.shell.delays(stage), name);
      const scale = (k: number, x: Linear) =>
        (BigInt(taps[k] * x.sign * chained.sign) << BigInt(x.shift)) >> BigInt(chained.shift);
      const weights = combined(
        meetings.map(({ k, clocks, from }) => ({
          weights: input[from].weights,
          factor: scale(k, input[from]),
          moved: -clocks * this.lanes,
        })),
      );
      const signal = m.nameOf(chained.signal) ? chained.signal : m.named(`${name}sum`, chained.signal);
      return { ...chained, signal: retimer.place(signal, stage, Infinity), weights };
    });
  }

  /** A pipelined graph's first adders must have a stage to themselves. */
  private operandOf({ signal }: Linear): Signal {
    const { retimer } = this.shell;
    return this.request.pipelined ? retimer.at(signal, retimer.stageFor([signal], 1)) : signal;
  }

  private sumsOfProducts(samples: readonly Linear[]): readonly (Scaled | null)[] {
    const operands = samples.map((x) => this.operandOf(x));
    const { graph, pipelined } = this.request;
    const { products, nodeWires } = matrixBlock(this.shell.retimer, operands, { graph, pipelined });
    this.nodeWires.push(...nodeWires);
    return products;
  }

  private productsOf(x: Linear, taps: readonly number[], prefix: string): readonly (Scaled | null)[] {
    const { retimer } = this.shell;
    const { graph, pipelined } = this.request;
    const block = multiplierBlock(retimer, this.operandOf(x), { graph, pipelined, input: this.built.blocks, prefix });
    for (const [id, wire] of block.nodeWires.entries()) this.nodeWires[id] ||= wire;
    const own = block.products.slice(this.built.constants, this.built.constants + taps.length);
    const scaled = own.map(
      (product): Scaled | null =>
        product && { ...product, shift: product.shift + x.shift, sign: product.sign === x.sign ? 1 : -1 },
    );
    return truncated(retimer, scaled, taps, this.truncation);
  }
}
