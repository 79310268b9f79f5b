import type { Target } from "../../target.ts";
import { type Charge, equilibrium, type Interval } from "./equilibrium.ts";
import type { Node, Problem } from "./problem.ts";
import { Reference } from "./reference.ts";

/** A first reference, and the lower bound on the error that it proves. */
export interface Start {
  readonly reference: Reference;
  readonly bound: number;
}

/** A run of touching bands. One that is a single frequency holds no charge, and one node at most. */
interface Stretch extends Interval {
  readonly charge?: Charge;
}

function stretchesOf({ targets, factor }: Problem): Stretch[] {
  const runs: Interval[] = [];
  for (const { from, to } of targets) {
    const joins = runs.length > 0 && runs[runs.length - 1].to >= from;
    runs.push({ from: joins ? (runs.pop() as Interval).from : from, to });
  }
  const wide = runs.filter(({ from, to }) => to > from);
  const charges = equilibrium(wide);
  return runs
    .map((run): Stretch => ({ ...run, charge: charges[wide.indexOf(run)] }))
    .filter(({ from, charge }) => charge !== undefined || factor(from) !== 0);
}

/** Gives each stretch one node while they last, and the rest in proportion to charge. */
function shareOut(stretches: readonly Stretch[], total: number): number[] {
  const counts = stretches.map(() => 0);
  const claim = (k: number): number =>
    counts[k] === 0 ? Infinity : (stretches[k].charge?.amount ?? 0) / (counts[k] - 0.5);
  for (let given = 0; given < total; given++) {
    let neediest = 0;
    for (let k = 1; k < counts.length; k++) if (claim(k) > claim(neediest)) neediest = k;
    counts[neediest]++;
  }
  return counts;
}

function spread({ from, to, charge }: Stretch, count: number, { factor }: Problem): number[] {
  // The error is pinned to 0 at a forced zero, so the nearest ripple lies half a step away from it.
  const before = factor(from) === 0 ? 0.5 : 0;
  const after = factor(to) === 0 ? 0.5 : 0;
  const steps = count - 1 + before + after;
  const frequencies: number[] = [];
  for (let k = 0; k < count; k++) frequencies.push(charge?.quantile(steps > 0 ? (k + before) / steps : 0.5) ?? from);
  return frequencies;
}

function nodesOf(problem: Problem, stretches: readonly Stretch[], counts: readonly number[]): Node[] {
  const { targets } = problem;
  const targetAt = (f: number): Target => targets.find(({ to }) => f <= to) ?? targets[targets.length - 1];
  return stretches
    .flatMap((stretch, k) => spread(stretch, counts[k], problem))
    .map((frequency) => ({ frequency, target: targetAt(frequency) }));
}

function startOn(problem: Problem, nodes: readonly Node[]): Start {
  const reference = new Reference(problem, nodes);
  return { reference, bound: Math.abs(reference.fit().ripple) || 0 };
}

/** The ways to pass one node to a neighbouring stretch. */
function transfers(stretches: readonly Stretch[], counts: readonly number[]): number[][] {
  return counts.flatMap((count, giver) =>
    [giver - 1, giver + 1]
      .filter((taker) => count > 0 && taker in counts && (stretches[taker].charge !== undefined || counts[taker] === 0))
      .map((taker) => counts.map((held, k) => held + Number(k === taker) - Number(k === giver))),
  );
}

/**
 * Spreads the nodes as the ripples of a long filter lie. The optimum is the reference with the highest bound, so
 * nodes then change bands for as long as that raises it: the exchange would take many iterations to walk them over.
 */
export function startFor(problem: Problem): Start {
  const stretches = stretchesOf(problem);
  let counts = shareOut(stretches, problem.alternations);
  let best = startOn(problem, nodesOf(problem, stretches, counts));
  const improves = (nodes: readonly Node[]): boolean => {
    const start = startOn(problem, nodes);
    if (start.bound <= Math.max(best.bound, problem.noise)) return false;
    best = start;
    return true;
  };
  for (let moved = true; moved; ) {
    const better = transfers(stretches, counts).findLast((next) => improves(nodesOf(problem, stretches, next)));
    moved = better !== undefined;
    counts = better ?? counts;
  }
  // Bands that mirror about a quarter of the sample rate have one ripple to spare, and a mirrored reference proves 0.
  const spare = nodesOf(problem, stretches, shareOut(stretches, problem.alternations + 1));
  improves(spare.slice(1));
  improves(spare.slice(0, -1));
  return best;
}
