import { csdWeight, leastDepth } from "../digits.ts";
import { FIRST_SLOT } from "./node-set.ts";
import type { Random } from "./random.ts";
import { ValueList } from "./value-list.ts";
import type { Goal, Workspace } from "./workspace.ts";

// The distance tests of Voronenko and Püschel (Hcub, 2007). A successor is a value that one adder makes from reached
// nodes. A partner of a goal makes it with one adder, alone or with a reached node.

const PARTNERS_PER_DRAW = 8;

const partners = new ValueList();
const probes = new ValueList();

function listPartners(workspace: Workspace, value: number, deadline: number, list: ValueList): void {
  const { depths, nodes } = workspace;
  list.clear();
  list.addQuotients(value);
  for (let slot = FIRST_SLOT; slot < nodes.end; slot++) {
    if (depths[slot] < deadline) list.addSums(value, nodes.values[slot], nodes.limit);
  }
  workspace.steps += list.length + 30;
}

function successorsAmong(workspace: Workspace, { items, length }: ValueList, deadline: number): number[] {
  const successors: number[] = [];
  for (let index = 0; index < length; index++) {
    if (workspace.successorDepth(items[index]) <= deadline) successors.push(items[index]);
  }
  return successors;
}

/** Distance two, exactly: every successor that is a partner of the goal. Some may come twice. */
export function completers(workspace: Workspace, { value, deadline }: Goal): number[] {
  listPartners(workspace, value, deadline, probes);
  return successorsAmong(workspace, probes, deadline - 1);
}

/** The value of the numbered link if both its nodes are reached at less than the deadline, and else 0. */
function successorAt({ nodes: { links }, depths }: Workspace, number: number, deadline: number): number {
  const link = links.numbered(number);
  return depths[links.first(link)] < deadline && depths[links.second(link)] < deadline ? links.value(link) : 0;
}

/** Every successor that is no node yet and is shallow enough to feed another, ascending. */
export function allSuccessors(workspace: Workspace): number[] {
  const { nodes } = workspace;
  const found = new Set<number>();
  for (let number = 1; number <= nodes.links.count; number++) {
    const value = successorAt(workspace, number, workspace.maxDepth - 1);
    if (value !== 0 && nodes.slotOf(value) === undefined) found.add(value);
  }
  workspace.steps += nodes.links.count + 30 * found.size;
  return [...found].sort((a, b) => a - b);
}

/** Takes out of the list the smallest of a few values, as successors lie densest among small ones. */
function drawSmall(list: ValueList, random: Random): number {
  const { items } = list;
  let drawn = random.below(list.length);
  for (let rivals = PARTNERS_PER_DRAW; rivals > 0; rivals--) {
    const rival = random.below(list.length);
    if (items[rival] < items[drawn]) drawn = rival;
  }
  const value = items[drawn];
  items[drawn] = items[--list.length];
  return value;
}

/** Distance three, by sampling: about `wanted` pairs of extras that lead to the goal, each in building order. */
export function completingPairs(
  workspace: Workspace,
  { value, deadline }: Goal,
  random: Random,
  { wanted, steps }: { readonly wanted: number; readonly steps: number },
): number[][] {
  const { nodes } = workspace;
  const pairs: number[][] = [];
  const lastStep = workspace.steps + steps;
  listPartners(workspace, value, deadline, partners);
  while (partners.length > 0 && pairs.length < wanted && workspace.steps < lastStep) {
    // In series: a successor leads to a partner.
    const partner = drawSmall(partners, random);
    if (leastDepth(partner) < deadline) {
      for (const first of completers(workspace, { value: partner, deadline: deadline - 1 }))
        pairs.push([first, partner]);
    }
    // Side by side: two successors meet in the goal. This shape is shallower, but pays less often.
    for (let tries = workspace.limited ? nodes.size : nodes.size >> 3; tries > 0; tries--) {
      const first = successorAt(workspace, 1 + random.below(nodes.links.count), deadline - 1);
      workspace.steps += 2;
      if (first === 0) continue;
      probes.clear();
      probes.addSums(value, first, nodes.limit);
      workspace.steps += probes.length;
      for (const second of successorsAmong(workspace, probes, deadline - 1)) pairs.push([first, second]);
    }
  }
  return pairs;
}

/** Further still, an estimate: the partner with the fewest signed digits, if it has fewer than the goal and fits. */
export function lightestPartner(workspace: Workspace, { value, deadline }: Goal, random: Random): number | undefined {
  listPartners(workspace, value, deadline, partners);
  let lightest: number | undefined;
  let least = csdWeight(value);
  for (const partner of partners.items.subarray(0, partners.length)) {
    const weight = csdWeight(partner) + random.fraction();
    if (weight >= least || leastDepth(partner) >= deadline) continue;
    lightest = partner;
    least = weight;
  }
  return lightest;
}
