// The activity of each node of a design's adder graph, on what its inputs really carry in the core.
import {
  type AdderGraph,
  byNode,
  circuitOf,
  type Form,
  type Statistics,
  simulateSwitching,
  statisticsOf,
} from "@tapsmith/adder-graph";
import { type Samples, wrap } from "@tapsmith/rtl";
import type { Hardware } from "../kinds/hardware.ts";
import type { Solved } from "../kinds/solve.ts";
import type { Job } from "../simulation/simulate.ts";
import type { SampleSource } from "../simulation/source.ts";
import { netsByName, type Watched, watch } from "./watch.ts";

/** Cells times clocks: about a second's simulation. */
const MOST_SIMULATED = 2 ** 26;

/** For each input sample. */
export interface NodeActivity {
  /** The bit toggles of its wire in the core's simulation, if it has one. */
  readonly wire?: number;
  /** The settled changes of its cells' sums and carries, and their other transitions. */
  readonly toggles: number;
  readonly glitches: number;
}

export interface GraphActivity {
  readonly samples: number;
  /** By id. */
  readonly nodes: readonly NodeActivity[];
  /** What the models need to predict other graphs. It is missing where the core has not the graph's own adders. */
  readonly cells?: { readonly form: Form; readonly statistics: readonly Statistics[]; readonly wordsPerSample: number };
}

interface Driven {
  readonly graph: AdderGraph;
  readonly form: Form;
  readonly streams: readonly (Samples | (number | bigint)[])[];
}

const signedBits = ({ width, signed }: { width: number; signed: boolean }) => width + Number(!signed);

/** Clocks on which no input moves switch nothing, and are left out. */
function asDriven(
  { multiplier }: Solved,
  { core }: Hardware,
  inputs: readonly (number | undefined)[],
  run: Watched,
): Driven {
  const { nets } = core.netlist;
  const perClock = inputs.map((net) => {
    if (net === undefined) return [];
    const pieces = run.piecesOf(net);
    const wordAt = (clock: number) => pieces.reduceRight((high, { words }) => (high << 32n) | BigInt(words[clock]), 0n);
    return pieces[0].words.map((_, clock) => wrap(wordAt(clock), nets[net]));
  });
  const clocks = [...(perClock.find(({ length }) => length > 0) ?? []).keys()].filter((clock) =>
    perClock.some((words) => words[clock] !== words[clock - 1]),
  );
  const inputBits = Math.max(1, ...inputs.flatMap((net) => (net === undefined ? [] : signedBits(nets[net]))));
  const narrowed = inputBits <= 32 ? Number : BigInt;
  return {
    graph: multiplier.graph,
    form: { inputBits, pipelined: multiplier.pipelined },
    streams: perClock.map((words) => clocks.map((clock) => narrowed(words[clock] ?? 0n))),
  };
}

/** Toggles from the core's simulation, and glitches from a unit-delay simulation of the graph's cells. */
export function* graphActivity(solved: Solved, hardware: Hardware, source: SampleSource): Job<GraphActivity> {
  const { nodeWires, graphBuiltAs, input, clocksPerInput } = hardware.core;
  const { inputs, nodes } = solved.multiplier.graph;
  const names = netsByName(hardware);
  const nets = Array.from({ length: inputs + nodes.length }, (_, id) => names.get(nodeWires[id]));
  const inputNets = nets.slice(0, inputs);
  const run = yield* watch(
    hardware,
    source,
    inputNets.filter((net) => net !== undefined),
  );
  const samples = source.length;
  const wires = nets.map((net) => (net === undefined ? undefined : run.togglesOf(net) / samples));
  if (graphBuiltAs === "reversed" || inputNets.every((net) => net === undefined)) {
    return { samples, nodes: wires.map((wire) => ({ wire, toggles: 0, glitches: 0 })) };
  }

  const { graph, form, streams }: Driven = graphBuiltAs
    ? {
        graph: graphBuiltAs.graph,
        form: {
          inputBits: input.bits + Number(!input.signed),
          digitBits: graphBuiltAs.digitBits,
          clocksPerWord: clocksPerInput,
        },
        streams: [...source.pieces(samples)],
      }
    : asDriven(solved, hardware, inputNets, run);
  const circuit = circuitOf(graph, form);
  const switching = simulateSwitching(
    circuit,
    streams,
    MOST_SIMULATED / (circuit.cells.length * circuit.clocksPerWord),
  );
  const [toggles, transitions] = [switching.toggles, switching.transitions].map((figures) => byNode(circuit, figures));
  const wordsPerSample = streams[0].length / samples;
  return {
    samples,
    nodes: wires.map((wire, id) => ({
      wire,
      toggles: toggles[id] * wordsPerSample,
      glitches: (transitions[id] - toggles[id]) * wordsPerSample,
    })),
    cells: { form, statistics: streams.map(statisticsOf), wordsPerSample },
  };
}
