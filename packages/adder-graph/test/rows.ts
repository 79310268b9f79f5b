import type { AdderGraph, Term } from "../src/index.ts";

/**
 * A graph as the papers print it. A row lists each operand's value and its factor, a signed power of two, so
 * `[7, 4, 1, 1]` is 4 * 7 + 1. Factors below 1 are a right shift.
 */
export function graphOfRows(rows: number[][], constants: number[] = []): AdderGraph {
  const values = [1];
  const term = (value: number, factor: number): Term => ({
    from: values.indexOf(value),
    shift: Math.log2(Math.abs(factor)),
    sign: factor < 0 ? -1 : 1,
  });
  const nodes = rows.map((row) => {
    const pairs = row.flatMap((value, index) => (index % 2 === 0 ? [[value, row[index + 1]]] : []));
    const scale = 1 / Math.min(1, ...pairs.map(([, factor]) => Math.abs(factor)));
    const terms = pairs.map(([value, factor]) => term(value, factor * scale));
    values.push(pairs.reduce((sum, [value, factor]) => sum + value * factor, 0));
    return { terms, rightShift: Math.log2(scale) };
  });
  const outputs = constants.map((constant) => {
    const value = values.findLast((candidate) => Number.isInteger(Math.log2(Math.abs(constant / candidate))));
    return term(value, constant / value);
  });
  return { inputs: 1, nodes, outputs };
}
