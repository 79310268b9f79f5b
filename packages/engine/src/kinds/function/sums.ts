import { type Fit, searchSums } from "@tapsmith/dsp";
import { refuse } from "../../design/problems.ts";
import type { StageContext } from "../../stages/context.ts";
import { fingerprint, stillHolds } from "../../stages/fingerprint.ts";
import type { ChosenSums, FunctionDesign, FunctionFile } from "./schema.ts";
import type { Tabulated } from "./tabulate.ts";

/** Larger sums would no longer be exact, even where weights cancel. */
const MOST_TOTAL_WEIGHT = Number.MAX_SAFE_INTEGER;

export const SEARCH_AGAIN = { label: "Search again", path: ["chosen", "sums"], value: undefined };

/** For each lane, the ideal output at each address. An octant includes its end. */
export function idealByAddress({ ideal, octants, input }: Tabulated): Float64Array[] {
  if (!octants) return [...ideal];
  const zero = input.signed ? 1 << (input.bits - 1) : 0;
  return ideal.map((lane) => lane.slice(zero, zero + (1 << (input.bits - 3)) + 1));
}

function checkStored({ lanes }: ChosenSums, tables: readonly Float64Array[], octants: boolean): void {
  const fail = (message: string, ...path: (string | number)[]) =>
    refuse([...SEARCH_AGAIN.path, "lanes", ...path], message, SEARCH_AGAIN);
  if (lanes.length !== tables.length) fail(`The function needs ${tables.length} of these, not ${lanes.length}.`);
  const masks = octants ? 2 * (tables[0].length - 1) : tables[0].length;
  for (const [lane, { inverted, products, weights }] of lanes.entries()) {
    if (products.length !== weights.length)
      fail(`There are ${products.length} products for ${weights.length} weights.`, lane);
    const stray = [inverted, ...products].find((mask) => mask >= masks);
    if (stray !== undefined) fail(`The mask ${stray} names a bit that the address does not have.`, lane);
    if (weights.reduce((total, weight) => total + Math.abs(weight), 0) > MOST_TOTAL_WEIGHT)
      fail("The weights are too large to be added exactly.", lane, "weights");
  }
}

/** The end of an octant has an address bit to itself, and so takes one more term. */
function withOctantEnd(fit: Fit, table: Float64Array): Fit {
  const { inverted, products, weights, guardBits } = fit;
  const end = table.length - 1;
  const atZero = weights.reduce((sum, weight, term) => ((products[term] & ~inverted) === 0 ? sum + weight : sum), 0);
  const rise = (Math.round(table[end]) - Math.floor(atZero / (1 << guardBits))) * (1 << guardBits);
  return { ...fit, products: [...products, end], weights: [...weights, rise] };
}

/** The stored sums if they still hold, or else the cheapest that the search finds. */
export async function chooseSums(
  { file, design, tabulated }: { file: FunctionFile; design: FunctionDesign; tabulated: Tabulated },
  { cache, stop, pause, report }: StageContext<ChosenSums>,
): Promise<ChosenSums> {
  const { octants } = tabulated;
  const tables = idealByAddress(tabulated);
  const basis = fingerprint([file.function, file.input, file.output, file.optimiser].map((section) => section ?? {}));
  const stored = design.chosen?.sums;
  if (stored && stillHolds(stored, basis)) {
    checkStored(stored, tables, octants);
    return { basis, ...stored };
  }

  const together = (found: readonly Fit[]): ChosenSums => {
    const fits = octants ? found.map((fit, lane) => withOctantEnd(fit, tables[lane])) : found;
    const guardBits = Math.max(...fits.map((fit) => fit.guardBits));
    const lanes = fits.map(({ inverted, products, weights, ...fit }) => ({
      inverted,
      products: [...products],
      weights: weights.map((weight) => weight * (1 << (guardBits - fit.guardBits))),
    }));
    return { basis, guardBits, lanes };
  };
  const search = async () => {
    const effort = design.optimiser.effort / tables.length;
    const searches = tables.map((table) =>
      searchSums(octants ? table.slice(0, -1) : table, design.output.maxError, effort),
    );
    const fits: Fit[] = searches.map((each) => each.next().value.best);
    let choice = together(fits);
    for (const [lane, each] of searches.entries()) {
      for (const { best, fraction } of each) {
        if (best !== fits[lane]) choice = together(fits.fill(best, lane, lane + 1));
        report(choice, { activity: "Fitting bit-products", fraction: (lane + fraction) / tables.length });
        await pause();
        if (stop()) return choice;
      }
    }
    return choice;
  };
  return cache.remember("sums", basis, search, () => !stop());
}
