import { type Charge, equilibrium, type Interval } from "./equilibrium.ts";
import type { Node, Problem } from "./problem.ts";
import { Reference } from "./reference.ts";

/** A run of touching bands. One that is a single frequency holds no charge, and one node at most. */
interface Stretch extends Interval {
  readonly charge?: Charge;
  /** The nodes that it has been given so far, by their number. Most trials change only two stretches. */
  readonly spreads: Node[][];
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
    .map((run): Stretch => ({ from: run.from, to: run.to, charge: charges[wide.indexOf(run)], spreads: [] }))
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

function spread({ from, to, charge }: Stretch, count: number, { factor, targets }: Problem): Node[] {
  // The error is pinned to 0 at a forced zero, so the nearest ripple lies half a step away from it.
  const before = factor(from) === 0 ? 0.5 : 0;
  const after = factor(to) === 0 ? 0.5 : 0;
  const steps = count - 1 + before + after;
  const nodes: Node[] = [];
  for (let k = 0, band = 0; k < count; k++) {
    const frequency = charge?.quantile(steps > 0 ? (k + before) / steps : 0.5) ?? from;
    while (frequency > targets[band].to && band < targets.length - 1) band++;
    nodes.push({ frequency, target: targets[band] });
  }
  return nodes;
}

function nodesOf(problem: Problem, stretches: readonly Stretch[], counts: readonly number[]): Node[] {
  const nodes: Node[] = [];
  stretches.forEach((stretch, k) => {
    stretch.spreads[counts[k]] ??= spread(stretch, counts[k], problem);
    for (const node of stretch.spreads[counts[k]]) nodes.push(node);
  });
  return nodes;
}

/** The ways for one stretch to pass a node to another near it. */
function transfers(stretches: readonly Stretch[], counts: readonly number[], giver: number): number[][] {
  if (counts[giver] === 0) return [];
  return [giver - 1, giver + 1, giver - 2, giver + 2]
    .filter((taker) => taker in counts && (stretches[taker].charge !== undefined || counts[taker] === 0))
    .map((taker) => counts.with(giver, counts[giver] - 1).with(taker, counts[taker] + 1));
}

/**
 * Charge knows nothing of weights, and heavy bands hold more ripples. So nodes change bands for as long as that
 * enlarges the reference's volume, as for Fekete points.
 */
function balancedCounts(problem: Problem, stretches: readonly Stretch[]): number[] {
  const volumeOf = (counts: readonly number[]): number =>
    new Reference(problem, nodesOf(problem, stretches, counts)).logVolume();
  let best = shareOut(stretches, problem.alternations);
  let largest = volumeOf(best);
  const seen = new Set([String(best)]);
  for (let from: number[] | undefined; from !== best; ) {
    from = best;
    for (let giver = 0; giver < stretches.length; giver++) {
      for (const counts of transfers(stretches, best, giver)) {
        if (seen.has(String(counts))) continue;
        seen.add(String(counts));
        const volume = volumeOf(counts);
        if (volume > largest) [best, largest] = [counts, volume];
      }
    }
  }
  return best;
}

/** Spreads the nodes as the ripples of a long filter lie, which leaves the exchange only a few iterations. */
export function startFor(problem: Problem): Reference {
  const stretches = stretchesOf(problem);
  const counts = balancedCounts(problem, stretches);
  const even = new Reference(problem, nodesOf(problem, stretches, counts));
  // Where bands mirror about a quarter of the sample rate, a mirrored reference may level the error to nothing. The
  // optimum then has a ripple to spare, so spread one node more and drop the last.
  const top = stretches.findLastIndex(({ charge }) => charge !== undefined);
  const lopsided = new Reference(problem, nodesOf(problem, stretches, counts.with(top, counts[top] + 1)).slice(0, -1));
  return Math.abs(lopsided.fit().ripple) > 10 * Math.abs(even.fit().ripple) ? lopsided : even;
}
