import type { NetId, Scaled, Signal } from "@tapsmith/rtl";
import type { MultiplierBlock } from "../parts/multiplier-block.ts";
import type { Retimer } from "../parts/retimer.ts";

const COMPLEMENTS =
  "Products that the chain subtracts are stored inverted. Synthesis cancels the inversion on reading them against " +
  "the subtractor's own, which leaves no gate between these registers and the carry chains.";

/** An iCE40's carry chain cannot invert an operand, and a LUT before it would be on the longest path. */
export function withInvertedSubtrahends(retimer: Retimer, { products, nodeWires }: MultiplierBlock): MultiplierBlock {
  const { m } = retimer;
  // Beyond the last positive product, the chain adds in negative units.
  const lastAdded = products.findLastIndex((product) => product?.sign === 1);
  const isSubtracted = (product: Scaled | null, k: number): product is Scaled => product?.sign === -1 && k < lastAdded;
  const subtracted = new Map(products.filter(isSubtracted).map(({ signal }) => [signal.id, signal]));
  if (subtracted.size > 0) m.section(COMPLEMENTS);

  const twins = new Map<NetId, Signal>();
  // A register that is only subtracted goes, so its node is found by the twin's wire.
  const renamed = new Map<string | undefined, string | undefined>();
  for (const held of subtracted.values()) {
    const twin = retimer.viaComplement(held);
    if (!twin) continue;
    twins.set(held.id, twin);
    renamed.set(m.nameOf(held), m.nameOf(twin));
  }
  return {
    products: products.map((product, k) =>
      isSubtracted(product, k) ? { ...product, signal: twins.get(product.signal.id) ?? product.signal } : product,
    ),
    nodeWires: nodeWires.map((name) => renamed.get(name) ?? name),
  };
}
