import { joinBlocks, splitBlocks, withLevelOutputs } from "@tapsmith/adder-graph";
import type { StageContext } from "../stages/context.ts";
import { fingerprint, stillHolds } from "../stages/fingerprint.ts";
import { blamingStoredGraph, chooseMultiplier, type Multiplier, type MultiplierRequest } from "./choose.ts";
import type { ChosenMultiplier } from "./schema.ts";
import { checkReadable } from "./stored.ts";

export interface BlocksRequest extends Omit<MultiplierRequest, "constants"> {
  /** For each signal, the constants that it is multiplied by. */
  readonly blocks: readonly (readonly number[])[];
}

/** Each block's share of a stored graph, with its pins. */
function piecesOf(
  { graph, pinned = [] }: ChosenMultiplier,
  sizes: readonly number[],
  basis?: string,
): ChosenMultiplier[] {
  return splitBlocks(graph, sizes).map(({ graph: piece, ids }) => ({
    basis,
    graph: piece,
    pinned: pinned.map((id) => ids.indexOf(id)).filter((id) => piece.nodes[id - 1]?.terms.length > 1),
  }));
}

function joined(parts: readonly Multiplier[]): ChosenMultiplier {
  let offset = parts.length - 1;
  const pinned = parts.flatMap(({ graph, chosen }) => {
    const ids = chosen.pinned?.map((id) => id + offset) ?? [];
    offset += graph.nodes.length;
    return ids;
  });
  const graph = joinBlocks(parts.map((part) => part.graph));
  return { graph: parts[0].pipelined ? withLevelOutputs(graph) : graph, ...(pinned.length > 0 && { pinned }) };
}

/** One graph with an input for each block: the stored one if it still holds, or else each block's best, side by side. */
export async function chooseBlocks(request: BlocksRequest, context: StageContext<Multiplier>): Promise<Multiplier> {
  const { blocks, settings, chosen } = request;
  const basis = fingerprint([blocks, request.written ?? {}]);
  const stored = chosen && stillHolds(chosen, basis) ? chosen : undefined;
  const rows = blocks.flatMap((block, own) =>
    block.map((value) => blocks.map((_, input) => (input === own ? value : 0))),
  );
  if (chosen) blamingStoredGraph(() => checkReadable(chosen, stored && rows));
  const sizes = blocks.map(({ length }) => length);
  const pieces = chosen ? piecesOf(chosen, sizes, stored ? undefined : chosen.basis) : [];

  const whole = (parts: readonly Multiplier[]): Multiplier => {
    const choice = { basis, ...(stored ?? joined(parts)) };
    const sum = (key: "cost" | "lowerBound") => parts.reduce((total, part) => total + part[key], 0);
    const warnings = new Map(parts.flatMap((part) => part.warnings).map((warning) => [warning.message, warning]));
    const cost = parts[0].pipelined ? choice.graph.nodes.length : sum("cost");
    return {
      ...parts[0],
      ...{ graph: choice.graph, rows, cost, lowerBound: sum("lowerBound"), chosen: choice },
      optimal: cost === sum("cost") && parts.every(({ optimal }) => optimal),
      warnings: [...warnings.values()],
    };
  };
  const choose = (block: number, effort: number) =>
    chooseMultiplier(
      { ...request, constants: blocks[block], settings: { ...settings, effort }, chosen: pieces[block] },
      { ...context, report: () => {} },
    );

  const share = Math.min(settings.effort, context.mostEffort ?? Infinity) / blocks.length;
  const parts: Multiplier[] = [];
  for (const block of blocks.keys()) parts.push(await choose(block, stored ? share : 0));
  for (const block of blocks.keys()) {
    if (stored || parts[block].optimal || share === 0 || context.stop()) continue;
    context.report(whole(parts), { activity: "Sharing adders", fraction: block / blocks.length });
    parts[block] = await choose(block, share);
  }
  return whole(parts);
}
