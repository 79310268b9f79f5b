// How values and equations are written: `29` is 29 times the input, and `«3` a left shift by 3.
import type { AdderNode, Term, Weights } from "@tapsmith/adder-graph";

const LONGEST_SUM = 12;
const LONGEST_IN_A_LINE = 90;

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

/** Whether a sum of inputs is too long to be a name. */
export function isLongSum(weights: Weights): boolean {
  return weights.length > 1 && valueText(weights).length > LONGEST_SUM;
}

/** What a node of the graph is called. One with a long sum goes by the name of its wire, as in `n12`. */
export function nameAt(values: readonly Weights[], id: number): string {
  return isLongSum(values[id]) ? `n${id}` : nodeName(values[id]);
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

/** For a line that must stay short, whatever the number of inputs. */
export function clipped(sum: string): string {
  return sum.length > LONGEST_IN_A_LINE ? `${sum.slice(0, sum.lastIndexOf(" ", LONGEST_IN_A_LINE))} …` : sum;
}

/** The first few of some names, and how many more there are. */
export function someOf(names: readonly string[], shown: number, separator = ", "): string {
  if (names.length <= shown + 1) return names.join(separator);
  return `${names.slice(0, shown).join(separator)} +${names.length - shown} more`;
}
