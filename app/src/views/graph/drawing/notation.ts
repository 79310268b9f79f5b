// How values and equations are written: `29` is 29 times the input, and `«3` a left shift by 3.
import type { AdderNode, Term, Weights } from "@tapsmith/adder-graph";

const LONGEST_SUM = 12;

export const withMinus = (value: bigint | number | string): string => `${value}`.replace("-", "−");

/** A constant where there is one input, and otherwise a sum such as `3x0 − x2`. */
export function valueText(weights: Weights): string {
  if (weights.length === 1) return withMinus(weights[0]);
  const parts = weights.flatMap((weight, input) => {
    const size = weight < 0n ? -weight : weight;
    return size === 0n ? [] : [`${weight < 0n ? "−" : "+"} ${size === 1n ? "" : size}x${input}`];
  });
  return parts.join(" ").replace(/^\+ /, "").replace(/^− /, "−") || "0";
}

/** What a node is called: its value, but `x` for the input itself. */
export function nodeName(weights: Weights): string {
  return weights.length === 1 && weights[0] === 1n ? "x" : valueText(weights);
}

/** What a node of the graph is called. A sum of inputs that is too long for that goes by its wire's name, as in `n12`. */
export function nameAt(values: readonly Weights[], id: number): string {
  const name = nodeName(values[id]);
  return values[id].length > 1 && name.length > LONGEST_SUM ? `n${id}` : name;
}

/** As in `7«2 + x`, with what is added before what is subtracted. */
export function sumText({ terms, rightShift }: AdderNode, values: readonly Weights[]): string {
  const operand = ({ from, shift }: Term): string => {
    const name = nameAt(values, from);
    return `${/[ −]/.test(name) ? `(${name})` : name}${shift > 0 ? `«${shift}` : ""}`;
  };
  const sum = terms
    .toSorted((a, b) => b.sign - a.sign)
    .map((term, index) => `${index > 0 ? (term.sign < 0 ? " − " : " + ") : term.sign < 0 ? "−" : ""}${operand(term)}`)
    .join("");
  return rightShift ? `(${sum})»${rightShift}` : sum;
}

/** The first few of some names, and how many more there are. */
export function someOf(names: readonly string[], shown: number, separator = ", "): string {
  if (names.length <= shown + 1) return names.join(separator);
  return `${names.slice(0, shown).join(separator)} +${names.length - shown} more`;
}
