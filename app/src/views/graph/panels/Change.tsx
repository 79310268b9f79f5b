import type { Tally } from "@tapsmith/adder-graph";
import { withMinus } from "../drawing/notation.ts";

export const MEASURES: readonly { key: keyof Tally; heading: string }[] = [
  { key: "adders", heading: "Adders" },
  { key: "fullAdders", heading: "Full adders" },
  { key: "depth", heading: "Depth" },
  { key: "registers", heading: "Registers" },
];

/** A rise or a fall in a cost. */
export function Change({ by }: { by: number }) {
  return (
    <span className={`change ${by < 0 ? "falls" : by > 0 ? "rises" : ""}`}>
      {by < 0 ? withMinus(by) : `${by > 0 ? "+" : "±"}${by}`}
    </span>
  );
}

/** The headings over the columns of `Changes`. */
export function ChangeHeadings() {
  return MEASURES.map(({ key, heading }) => (
    <span key={key} className="measure" aria-hidden>
      {heading}
    </span>
  ));
}

export function Changes({ change }: { change: Tally }) {
  return MEASURES.map(({ key, heading }) => (
    <span key={key} className="measure">
      <span className="visually-hidden">, {heading} </span>
      <Change by={change[key]} />
    </span>
  ));
}
