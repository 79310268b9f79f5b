// A pipeline is a chain of covering problems: each stage must make the next. The search holds one node fewer than the
// best pipeline has, swaps one at a time, and weighs each node by how long it has gone uncovered.
import { csdWeight, levelsFor } from "../../digits.ts";
import type { Plan } from "../../mcm/plan.ts";
import type { Task } from "../../mcm/problem.ts";
import type { Random } from "../random.ts";
import { isWide } from "../section.ts";
import type { DraftNode, Leg, Walk } from "../walk.ts";
import { Cover, type Member } from "./cover.ts";
import { leastMissed, mend } from "./mend.ts";
import { keyOf, leadingTo, neededIn, neededPlaces, type Place, stageCount } from "./stages.ts";

const LARGEST_WHOLE_PIPELINE = 400;
const PLACES_PER_SECTION = { building: 100, improving: 24 };
/** For each stage. Half of them are its smallest, which make the most sums. */
const GIVEN_NODES = { narrow: 140, wideOrTernary: 50 };

function placeOf({ value, stage = 0 }: Plan[number]): Place {
  return { value, stage };
}

/** A cover of some places, given the nodes of `outside` that `inside` uses and a share of the others. */
function openCover(task: Task, lastStage: number, outside: Plan, inside: Plan, random: Random): Cover {
  const half = (isWide(task) || task.adderInputs === 3 ? GIVEN_NODES.wideOrTernary : GIVEN_NODES.narrow) / 2;
  const sizeOf = (plan: Plan, stage: number): number => plan.filter((recipe) => recipe.stage === stage).length;
  const cover = new Cover(
    task,
    lastStage,
    (stage) => Math.min(sizeOf(outside, stage), 2 * half) + sizeOf(inside, stage),
  );
  const used = new Set(
    inside.flatMap(({ operands, stage = 0 }) => operands.map((value) => keyOf({ value, stage: stage - 1 }))),
  );
  for (let stage = 1; stage < lastStage; stage++) {
    const places = outside.filter((recipe) => recipe.stage === stage).map(placeOf);
    places.sort((a, b) => a.value - b.value);
    const given = [...places.filter((place) => used.has(keyOf(place))), ...places.slice(0, half)];
    given.push(...random.sample(places.slice(half), 2 * half - given.length));
    for (const place of given) cover.add({ ...place, weight: 1 }, "given");
  }
  return cover;
}

/** Early stages come first, so that each choice can tell which values its stage would get for nothing. */
function completeGreedily(cover: Cover, random: Random): void {
  const sooner = (a: Member, b: Member): number => a.stage - b.stage || csdWeight(a.value) - csdWeight(b.value);
  while (cover.uncovered.size > 0) {
    const focus = [...cover.uncovered].reduce((first, member) => (sooner(member, first) < 0 ? member : first));
    mend(cover, focus, random);
  }
  for (const member of [...cover.free].sort((a, b) => b.stage - a.stage)) if (member.loss === 0) cover.remove(member);
}

/** A pipeline from one greedy pass, with the fewest stages. */
export function greedyPipeline(task: Task, random: Random): Plan {
  const lastStage = task.minDepth;
  if (lastStage === 0) return [];
  const needed = neededPlaces(task, lastStage, (value) => levelsFor(csdWeight(value), task.adderInputs));
  const { building } = PLACES_PER_SECTION;
  let pipeline: Plan = [];
  for (let start = 0; start < needed.length; start += building) {
    const cover = openCover(task, lastStage, pipeline, [], random);
    for (const place of needed.slice(start, start + building)) cover.add({ ...place, weight: 1 }, "needed");
    completeGreedily(cover, random);
    pipeline = leadingTo([...pipeline, ...cover.recipes()], needed.slice(0, start + building));
  }
  return pipeline;
}

/** Swaps nodes until the steps are spent, and gives the recipes of the last full cover with fewer than `record`. */
function swapNodes(cover: Cover, record: number, random: Random, steps: number): Plan | undefined {
  let best: Plan | undefined;
  let fewest = record;
  const lastStep = cover.steps + steps / cover.slowdown;
  while (cover.steps < lastStep && fewest > 0) {
    if (cover.uncovered.size === 0 && cover.free.size < fewest) [best, fewest] = [cover.recipes(), cover.free.size];
    const dropped: Member[] = [];
    while (cover.free.size > Math.max(0, fewest - 2)) {
      const member = leastMissed(cover);
      cover.remove(member);
      dropped.push(member);
    }
    if (cover.uncovered.size > 0) mend(cover, random.pick([...cover.uncovered]), random, dropped);
    for (const member of cover.uncovered) member.weight++;
  }
  return best;
}

/** Seeks a pipeline of as many stages and fewer nodes. A large one is improved a few outputs at a time. */
export function thinPipeline(task: Task, { plan, draft }: Walk, random: Random, steps: number): Leg {
  const needed = neededIn(task, plan);
  const whole = plan.length <= LARGEST_WHOLE_PIPELINE;
  const chosen = new Set(whole ? needed : random.sample(needed, PLACES_PER_SECTION.improving));
  const others = needed.filter((place) => !chosen.has(place));
  const outside = leadingTo(plan, others);
  const stays = new Set(outside);
  const inside = plan.filter((recipe) => !stays.has(recipe));
  const isNeeded = new Set(needed.map(keyOf));

  const cover = openCover(task, stageCount(plan), outside, inside, random);
  for (const node of draft ?? inside.map((recipe) => ({ ...placeOf(recipe), weight: 1 }))) {
    cover.add(node, isNeeded.has(keyOf(node)) ? "needed" : "free");
  }
  // A kept node may have moved to a stage in which the draft has lost it since.
  if (draft) for (const place of needed) cover.add({ ...place, weight: 1 }, "needed");
  const record = inside.filter((recipe) => !isNeeded.has(keyOf(recipe))).length;
  const found = swapNodes(cover, record, random, steps);
  const best = found ? leadingTo([...outside, ...found], needed) : plan;
  return { best, last: { plan: best, cost: best.length, draft: whole ? draftOf(cover) : undefined } };
}

function draftOf({ stages }: Cover): DraftNode[] {
  return stages
    .slice(1)
    .flatMap((members) => [...members.values()].map(({ value, stage, weight }) => ({ value, stage, weight })));
}
