// The two moves of the search for a pipeline: add the node that covers most, and drop the one that is missed least.
import { bitLength, csdWeight, digitsWithin, oddPart } from "../../digits.ts";
import { csdParts } from "../../mcm/csd.ts";
import type { Random } from "../random.ts";
import { ValueList } from "../value-list.ts";
import type { Cover, Member } from "./cover.ts";

const MOST_VOTERS = { 2: 30, 3: 12 };
/** With three inputs each candidate takes a search of its own. */
const TERNARY_CANDIDATES = { covered: 60, others: 20 };
/** An uncovered node only passes the need on. This is its share of the weight, and the more the more digits it has. */
const DEBT = { least: 0.6, byDigits: 0.6 };
/** Ties lean to small values, which make the most sums. Chance counts for as much as this many bits. */
const CHANCE_BITS = 5;

const candidates = new ValueList();

function listCandidates(cover: Cover, focus: Member, random: Random, barred: readonly Member[]): void {
  const stage = focus.stage - 1;
  const pool = cover.poolOf(stage);
  pool.listPartners(focus, random, candidates);
  if (csdWeight(focus.value) <= digitsWithin(stage, pool.adderInputs)) candidates.add(focus.value);
  for (const member of barred) if (member.stage === stage) candidates.retain((value) => value !== member.value);
  if (pool.adderInputs === 2) return;
  const { covered, others } = TERNARY_CANDIDATES;
  const share = others / candidates.length;
  candidates.retain((value) => cover.wouldCover(value, stage, true) || random.fraction() < share);
  candidates.thin(covered + others, random);
}

/** Covers a node by adding to the stage before it. What is added may itself be uncovered. */
export function mend(cover: Cover, focus: Member, random: Random, barred: readonly Member[] = []): void {
  const { weight } = focus;
  const stage = focus.stage - 1;
  const pool = cover.poolOf(stage);
  listCandidates(cover, focus, random, barred);
  const peers = [...cover.uncovered].filter((member) => member.stage === focus.stage && member !== focus);
  const votes = pool.votes(candidates, random.sample(peers, MOST_VOTERS[pool.adderInputs]));
  const mostDigits = digitsWithin(stage, pool.adderInputs);
  let best: number | undefined;
  let highest = -Infinity;
  for (let index = 0; index < candidates.length; index++) {
    if (votes[index] <= highest) continue;
    const value = candidates.items[index];
    const debt = cover.wouldCover(value, stage)
      ? 0
      : weight * (DEBT.least + (DEBT.byDigits * csdWeight(value)) / mostDigits);
    const score = votes[index] - debt - (bitLength(value) + CHANCE_BITS * random.fraction()) / 128;
    if (score > highest) [best, highest] = [value, score];
  }
  pool.steps += 3 * candidates.length + 200;
  const added = best ? [best] : partsOf(focus.value, pool.adderInputs);
  for (const value of added) cover.add({ value, stage, weight }, "free");
}

function partsOf(value: number, adderInputs: number): number[] {
  return value === 1 ? [1] : csdParts(value, adderInputs).map(oddPart);
}

/** The free node whose loss would leave the least weight uncovered, and of equals the oldest. The newest is spared. */
export function leastMissed({ free }: Cover): Member {
  const harm = ({ loss, covered, weight }: Member): number => (covered ? loss : loss - weight);
  const members = [...free];
  if (members.length > 1) members.pop();
  return members.reduce((least, member) => (harm(member) < harm(least) ? member : least));
}
