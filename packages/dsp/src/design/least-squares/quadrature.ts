import { cosPi } from "../../plain-math.ts";

/** A frequency, and its share of an integral. */
export interface Node {
  readonly frequency: number;
  readonly width: number;
}

const ORDER = 24;
/** A panel of this many ripples is still integrated to the last bit. */
const RIPPLES_PER_PANEL = 5;

/** The Legendre polynomial of degree ORDER, and its slope. */
function legendre(x: number): { value: number; slope: number } {
  let [previous, value] = [1, x];
  for (let k = 2; k <= ORDER; k++) [previous, value] = [value, ((2 * k - 1) * x * value - (k - 1) * previous) / k];
  return { value, slope: (ORDER * (x * value - previous)) / (x * x - 1) };
}

/** The Gauss-Legendre rule on 0 to 1, by Newton's method. */
const RULE = Array.from({ length: ORDER }, (_, k): Node => {
  let x = cosPi((k + 0.75) / (ORDER + 0.5));
  for (let step = 0; step < 6; step++) x -= legendre(x).value / legendre(x).slope;
  const { slope } = legendre(x);
  return { frequency: (1 - x) / 2, width: 1 / ((1 - x * x) * slope * slope) };
});

/** Nodes that integrate a squared response with this many ripples. Like ripples, they crowd towards the edges. */
export function quadrature(from: number, to: number, ripples: number): Node[] {
  const panels = Math.ceil((ripples * Math.PI) / 2 / RIPPLES_PER_PANEL) + 2;
  const post = (panel: number): number => from + ((to - from) * (1 - cosPi(panel / panels))) / 2;
  return Array.from({ length: panels }, (_, panel) => {
    const [start, span] = [post(panel), post(panel + 1) - post(panel)];
    return RULE.map(({ frequency, width }) => ({ frequency: start + span * frequency, width: span * width }));
  }).flat();
}
