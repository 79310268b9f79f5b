// Daubechies and Sweldens factor a bank by Euclid's algorithm on the even and odd taps of its low-pass. Each division
// has several quotients, and most lead to huge constants, so a beam search follows those that keep the gains small.
import { SpecError } from "../spec.ts";
import { absoluteSum, type Bank, isWholeSampleSymmetric, paddedBank, withoutEndZeros } from "./bank.ts";
import { asGiven, madeExact, type PreciseBank } from "./exact-bank.ts";
import { dividedBy, energy, type Laurent, laurent, longDivision, plusProduct, tapAt } from "./laurent.ts";
import { type Lifting, type LiftingStep, liftingBank, liftingOf } from "./lifting.ts";
import { magnitude, ONE, type Precise, toNumber } from "./precise.ts";

/** What is read from the even lane and from the odd one. */
type Row = readonly [Laurent, Laurent];

interface Factoring {
  readonly steps: readonly LiftingStep[];
  /** Each lane after these steps, in terms of the input. */
  readonly lanes: readonly Row[];
  /** The low and the high band, in terms of those lanes. */
  readonly bands: readonly Row[];
  readonly cost: number;
}

const BEAM = 24;
const MATCH = 1e-10;
const NOTHING = laurent(0, []);
const UNITY = laurent(0, [ONE]);

function polyphase(taps: readonly Precise[]): Row {
  const half = taps.length / 2;
  const from = -half;
  const lane = (parity: number) => Array.from({ length: 2 * half + 1 }, (_, k) => taps[half - 2 * (from + k) - parity]);
  const [even, odd] = [0, 1].map((parity) =>
    laurent(
      from,
      lane(parity).map((tap) => tap ?? 0n),
    ),
  );
  return [even, odd];
}

/** Takes out a step that reads lane `source`. Its cost is its taps, the growth of its result and its noise gain. */
function withStep({ steps, lanes, bands, cost }: Factoring, source: number, q: Laurent): Factoring {
  const target = 1 - source;
  const grown = (lane: number) => plusProduct(lanes[target][lane], 1n, q, lanes[source][lane]);
  const lane: Row = [grown(0), grown(1)];
  const reduced = bands.map((row): Row => {
    const rest = plusProduct(row[source], -1n, q, row[target]);
    return source === 0 ? [rest, row[1]] : [row[0], rest];
  });
  const gains = energy(lane[0]) + energy(lane[1]) + energy(reduced[0][source]) + energy(reduced[1][source]);
  const step: LiftingStep = { kind: source === 0 ? "predict" : "update", from: q.from, taps: q.taps.map(toNumber) };
  return {
    steps: [...steps, step],
    lanes: lanes.with(target, lane),
    bands: reduced,
    cost: cost + 4 * q.taps.length + gains,
  };
}

const isConstant = ({ from, taps }: Laurent) => from === 0 && taps.length === 1;

function successors(state: Factoring, symmetric: boolean): Factoring[] {
  const low = state.bands[0];
  const [even, odd] = low;
  // Against a single tap, one step can leave anything at all in the other lane.
  const leaving = (lane: number, rest: Laurent) => {
    const { from, taps } = low[1 - lane];
    return withStep(state, lane, dividedBy(plusProduct(low[lane], -1n, UNITY, rest), taps[0], from));
  };
  if (isConstant(even)) return [leaving(1, NOTHING)];
  if (odd.taps.length === 1) {
    const gains = [tapAt(even, 0), magnitude(odd.taps[0]), ONE].filter((gain) => gain !== 0n);
    return gains.map((gain) => leaving(0, laurent(0, [gain])));
  }
  if (even.taps.length === 1) {
    const kept = odd.taps.flatMap((tap, k) => (tap === 0n ? [] : [laurent(odd.from + k, [tap])]));
    return [...kept, laurent(0, even.taps)].map((rest) => leaving(1, rest));
  }
  if (even.taps.length === 0 || odd.taps.length === 0) return [];
  return [0, 1].flatMap((lane) => {
    const terms = low[lane].taps.length - low[1 - lane].taps.length + 1;
    if (terms < 1) return [];
    const choices = symmetric ? [Math.floor(terms / 2)] : Array.from({ length: terms + 1 }, (_, leading) => leading);
    return choices.map((leading) => withStep(state, lane, longDivision(low[lane], low[1 - lane], leading)));
  });
}

/** Taps that differ only by rounding are made equal, so that they can share a multiplier. */
function tidied({ kind, from, taps }: LiftingStep): LiftingStep {
  const clean = taps
    .map((tap) => (Math.abs(tap) < 1e-13 ? 0 : tap))
    .map((tap, _, all) => {
      const twin = all.find((other) => Math.abs(Math.abs(other) - Math.abs(tap)) <= 1e-12 * Math.abs(tap)) ?? tap;
      return Math.sign(tap) * Math.abs(twin);
    });
  return { kind, from: from + clean.findIndex((tap) => tap !== 0), taps: withoutEndZeros(clean) };
}

/** Once the low band is the even lane, one predict step makes the high band the odd lane. */
function finished(state: Factoring): { lifting: Lifting; cost: number }[] {
  const [low, high] = state.bands;
  const highGain = tapAt(high[1], 0);
  if (highGain === 0n) return [];
  const { steps, cost } = withStep(state, 0, dividedBy(high[0], highGain));
  const kept = steps.map(tidied).filter(({ taps }) => taps.length > 0);
  return [{ lifting: liftingOf(kept, toNumber(low[0].taps[0]), toNumber(highGain)), cost }];
}

function matches(lifting: Lifting, [low, high]: PreciseBank): boolean {
  const built = liftingBank(lifting);
  const length = Math.max(built.decLo.length, low.length);
  const { decLo, decHi } = paddedBank(built, length);
  const miss = (taps: readonly number[], wanted: readonly Precise[]) =>
    absoluteSum(taps.map((tap, k) => tap - toNumber(wanted[k - (length - wanted.length) / 2] ?? 0n))) /
    absoluteSum(taps);
  return miss(decLo, low) < MATCH && miss(decHi, high) < MATCH;
}

function search(bank: PreciseBank, symmetric: boolean): Lifting | undefined {
  const lanes: Row[] = [
    [UNITY, NOTHING],
    [NOTHING, UNITY],
  ];
  let beam: Factoring[] = [{ steps: [], lanes, bands: bank.map(polyphase), cost: 0 }];
  const found: ReturnType<typeof finished> = [];
  const isDone = ({ bands: [[even, odd]] }: Factoring) => isConstant(even) && odd.taps.length === 0;
  // The last tap left must be the even lane's own sample, or more steps are needed to move it there.
  const rank = ({ cost, bands: [[even]] }: Factoring) => (tapAt(even, 0) === 0n ? 2 * cost : cost);
  for (let depth = 0; beam.length > 0 && depth < bank[0].length + 4; depth++) {
    found.push(...beam.filter(isDone).flatMap(finished));
    beam = beam
      .flatMap((state) => (isDone(state) ? [] : successors(state, symmetric)))
      .sort((a, b) => rank(a) - rank(b))
      .slice(0, BEAM);
  }
  const best = found.sort((a, b) => a.cost - b.cost).at(0);
  return best && matches(best.lifting, bank) ? best.lifting : undefined;
}

/** Lifting steps for a bank that reconstructs. A bank with JPEG 2000's symmetry gets symmetric steps. */
export function factorLifting(bank: Bank): Lifting {
  const symmetric = isWholeSampleSymmetric(bank);
  const lifting = search(asGiven(bank), symmetric) ?? search(madeExact(bank), symmetric);
  if (lifting) return lifting;
  const message = "No lifting steps were found that give this bank accurately. Give its taps to more digits.";
  throw new SpecError({ path: [], message });
}
