import type { Bus } from "@tapsmith/cores";
import {
  busToggles,
  grayToggles,
  invertedToggles,
  leastOppositeToggles,
  type NetId,
  ones,
  oppositeToggles,
  swappedAddends,
  t0Toggles,
} from "@tapsmith/rtl";
import type { Watched } from "./watch.ts";

/** How far a wire may move when a bus is laid out for fewer opposite toggles. */
const WIRE_SPAN = 2;
/** Finding that order is slow, and a core with more multipliers than this hardly has a bus. */
const MOST_ORDERED = 4;

/** For each input sample. The codes are only reckoned: their encoders and decoders are neither built nor counted. */
export interface BusActivity {
  readonly label: string;
  readonly toggles: number;
  /** Of neighbouring wires in opposite directions, as they lie and in their best order. */
  readonly opposite?: number;
  readonly oppositeReordered?: number;
  readonly ones?: number;
  /** The toggles under each code that suits the bus. */
  readonly gray?: number;
  readonly t0?: number;
  readonly inverted?: number;
  readonly swapped?: number;
}

export function needsWords({ role }: Bus): boolean {
  return role !== "line" && role !== "bits";
}

/** What an adder's operands save by exchanging bits, in the low bits that both have. */
function savedBySwapping([first, second]: ReturnType<Watched["piecesOf"]>[]): number {
  const spare = 32 - Math.min(first[0].bits, second[0].bits);
  const [a, b] = [first, second].map(([{ words }]) => words.map((word) => word << spare));
  const [swappedA, swappedB] = swappedAddends(a, b);
  return busToggles(a) + busToggles(b) - busToggles(swappedA) - busToggles(swappedB);
}

export function busActivity(bus: Bus, nets: readonly NetId[], run: Watched, samples: number): BusActivity {
  const { label, role } = bus;
  const toggles = nets.reduce((total, net) => total + run.togglesOf(net), 0) / samples;
  if (!needsWords(bus)) return { label, toggles };
  const pieces = nets.map(run.piecesOf);
  if (role === "addends")
    return { label, toggles, swapped: toggles - (nets.length === 2 ? savedBySwapping(pieces) / samples : 0) };

  const mean = (figure: (words: number[], bits: number) => number) =>
    pieces.flat().reduce((total, { words, bits }) => total + figure(words, bits), 0) / samples;
  const plain = { label, toggles, opposite: mean(oppositeToggles) };
  if (role === "address") {
    const t0 = mean((words, bits) => Math.min(t0Toggles(words, bits, 1), t0Toggles(words, bits, -1)));
    return { ...plain, gray: mean(grayToggles), t0 };
  }
  const inverted = mean(invertedToggles);
  if (role === "data") return { ...plain, inverted };
  return {
    ...{ ...plain, inverted, ones: mean((words) => words.reduce((total, word) => total + ones(word), 0)) },
    ...(nets.length <= MOST_ORDERED && {
      oppositeReordered: mean((words, bits) => leastOppositeToggles(words, bits, WIRE_SPAN)),
    }),
  };
}
