// Johansson's (2008) closed forms for bit-serial adders on an endless stream of random bits.
import { fromLowEnd } from "../cost/full-adders.ts";
import type { AdderGraph } from "../graph.ts";

/** On each clock. Every sum changes on half of them. */
export interface SerialStage {
  readonly carry: number;
  /** Of a mirror adder's sum, when the carry changes and the sum does not. Each is two transitions. */
  readonly glitches: number;
}

/**
 * For each node. It is exact where an adder reads one node twice, or a node and one of that node's own operands. Other
 * operands are taken as independent.
 */
export function serialStages({ inputs, nodes }: AdderGraph): SerialStage[] {
  const correlations = new Map<string, number>();
  const pair = (a: number, b: number) => `${Math.min(a, b)} ${Math.max(a, b)}`;
  return nodes.map(({ terms }, index) => {
    const [plain, shifted] = fromLowEnd(terms);
    if (terms.length !== 2 || plain.shift === shifted.shift) return { carry: 1 / 4, glitches: 1 / 16 };
    const correlation = plain.from === shifted.from ? 1 : (correlations.get(pair(plain.from, shifted.from)) ?? 0);
    const factor = 2 ** (shifted.shift - plain.shift);
    const divisor = factor + plain.sign * shifted.sign * correlation;
    correlations.set(pair(shifted.from, inputs + index), (shifted.sign * correlation * correlation) / divisor);
    correlations.set(pair(plain.from, inputs + index), (shifted.sign * correlation) / divisor);
    const carry = factor / (4 * divisor);
    return { carry, glitches: factor > 2 ? carry / 4 : (1 - correlation * correlation) / (8 * divisor) };
  });
}
