// Solves for shifts and signs: which sums of the values at hand make a wanted one.
import type { Weights } from "../evaluate.ts";
import type { AdderNode, Term } from "../graph.ts";
import { adderOf, bitsOf, type Factored, factored, type Part, recipeKey, times } from "./values.ts";

/** What is left of a value after some parts: `rest / 2^scale`. */
export interface Remainder {
  readonly parts: readonly Part[];
  readonly rest: Weights;
  readonly scale: number;
}

/** A node that must be an operand. One that is not in the graph yet comes with its value. */
interface Given {
  readonly from: number;
  readonly value?: Weights;
}

type Form = Factored & { readonly bits: number };

function formOf(weights: Weights): Form | undefined {
  const form = factored(weights);
  return form && { ...form, bits: bitsOf(form.odd) };
}

/** The nodes that an edit may use, to be looked up by value. */
export class Operands {
  readonly ids: readonly number[];
  /** The bits of the widest value, without its factors of two. */
  readonly widest: number;
  private readonly forms = new Map<number, Form>();
  private readonly byKey = new Map<string, (Form & { from: number })[]>();

  constructor(values: readonly Weights[], ids: Iterable<number>) {
    for (const from of ids) {
      const form = formOf(values[from]);
      if (!form) continue;
      this.forms.set(from, form);
      this.byKey.set(form.key, [...(this.byKey.get(form.key) ?? []), { ...form, from }]);
    }
    this.ids = [...this.forms.keys()];
    this.widest = [...this.forms.values()].reduce((most, { bits }) => Math.max(most, bits), 1);
  }

  /** Every way to write `weights / 2^scale` as one node, shifted and signed. */
  find(weights: Weights, scale = 0): Part[] {
    const wanted = factored(weights);
    if (!wanted) return [];
    return (this.byKey.get(wanted.key) ?? []).map(({ from, shift, sign }) => ({
      from,
      shift: wanted.shift - scale - shift,
      sign: times(wanted.sign, sign),
    }));
  }

  /** A term that an output can be, as outputs have no right shift. */
  termFor(weights: Weights): Term | undefined {
    return this.find(weights).find(({ shift }) => shift >= 0);
  }

  /**
   * What is left of the target after each of these nodes, at every shift that could be of use and with either sign.
   * @param lowOnly leaves out the shifts that put a node above the target's lowest bit
   */
  remainders(target: Weights, operands: readonly Given[], lowOnly = false): Remainder[] {
    const wanted = factored(target);
    if (!wanted) return [];
    const bits = bitsOf(wanted.odd);
    const reach = Math.max(this.widest, bits) + 1;
    const scale = reach - bits;
    let found: Remainder[] = [{ parts: [], rest: target.map((weight) => weight << BigInt(scale)), scale }];
    for (const { from, value } of operands) {
      const form = value ? formOf(value) : this.forms.get(from);
      if (!form) return [];
      const longer: Remainder[] = [];
      for (let place = -scale; place <= (lowOnly ? 0 : reach - form.bits); place++) {
        const moved = form.odd.map((weight) => weight << BigInt(wanted.shift + place + scale));
        for (const sign of [1, -1] as const) {
          const part = { from, shift: wanted.shift + place - form.shift, sign: times(sign, form.sign) };
          for (const { parts, rest } of found) {
            const left = rest.map((weight, input) => (sign > 0 ? weight - moved[input] : weight + moved[input]));
            longer.push({ parts: [...parts, part], rest: left, scale });
          }
        }
      }
      found = longer;
    }
    return found;
  }

  /** The adders that make the target from these nodes and one more, which comes last. */
  completions(target: Weights, operands: readonly Given[], lowOnly = false): AdderNode[] {
    return this.remainders(target, operands, lowOnly).flatMap(({ parts, rest, scale }) =>
      this.find(rest, scale).flatMap((last) => adderOf([...parts, last]) ?? []),
    );
  }

  /** Every two-input adder that makes the target. One of its terms must reach down to the target's lowest bit. */
  recipes(target: Weights): AdderNode[] {
    return distinct(this.ids.flatMap((from) => this.completions(target, [{ from }], true))).map(inReadingOrder);
  }
}

export function distinct(adders: readonly AdderNode[]): AdderNode[] {
  return [...new Map(adders.map((adder) => [recipeKey(adder), adder])).values()];
}

/** Added terms first, and of those the most shifted. */
export function inReadingOrder(adder: AdderNode): AdderNode {
  return { ...adder, terms: adder.terms.toSorted((a, b) => b.sign - a.sign || b.shift - a.shift) };
}
