// Designs of every kind and architecture, drawn from a seed. Many ask for what cannot be built.
import { ALGORITHMS, MATRIX_ALGORITHMS, OBJECTIVES } from "@tapsmith/adder-graph";
import { DWT_ARCHITECTURES, FIR_ARCHITECTURES, FUNCTION_ARCHITECTURES, ROUNDINGS } from "@tapsmith/cores";
import { TRANSFORMS, WAVELET_NAMES } from "@tapsmith/dsp";
import { z } from "zod";
import { FUNCTION_PRESETS } from "../../src/kinds/function/presets.ts";
import { dice } from "./dice.ts";
import { FILTERS } from "./filters.ts";
import { randomLowPower } from "./low-power.ts";
import { randomFir } from "./random-fir.ts";

/** From the entry's own schemas, so that a new option is tried without a word here. */
function optionsOf({ options }, { maybe, oneOf, between }) {
  const draw = (schema) => {
    const { type, enum: choices, minimum, maximum } = z.toJSONSchema(schema, { io: "input" });
    if (choices || type === "boolean") return oneOf(...(choices ?? [false, true]));
    return between(minimum, Math.min(maximum, minimum + oneOf(3, 30)));
  };
  return Object.fromEntries(Object.entries(options).map(([key, schema]) => [key, maybe(draw(schema), 0.7)]));
}

function optimiser({ maybe, oneOf, upTo }, algorithms = ALGORITHMS) {
  return {
    effort: oneOf(0, 0, 0.01),
    seed: upTo(1000),
    objective: maybe(oneOf(...Object.keys(OBJECTIVES))),
    maxDepth: maybe(oneOf("min", 3, 5), 0.2),
    adderInputs: maybe(3, 0.2),
    algorithm: maybe(oneOf(...Object.keys(algorithms)), 0.15),
  };
}

const input = ({ oneOf, chance }) => ({ bits: oneOf(1, 2, 3, 7, 8, 8, 10, 12, 16, 24, 33), signed: chance(0.6) });

function integer({ oneOf, between }, bits) {
  return oneOf(0, 1, -(2 ** between(0, bits - 1)), ...Array(6).fill(between(1 - 2 ** bits, 2 ** bits - 1)));
}

function fir(seed, architecture) {
  const roll = dice(seed);
  const { chance, oneOf, between } = roll;
  const lowPower = randomLowPower(seed);
  if (lowPower.hardware.architecture === architecture && chance(0.7)) return lowPower;
  const design = randomFir(seed, architecture);
  if (chance(0.25)) design.optimiser = optimiser(roll);
  if (chance(0.8)) return design;
  const coefficients = { search: oneOf("round", "area"), effort: 0.005 };
  return { ...design, filter: oneOf(...Object.values(FILTERS)), coefficients, input: { bits: between(6, 16) } };
}

function wavelet({ oneOf, between, list, upTo, maybe, fraction }) {
  const [predict, update] = oneOf(["predict", "update"], ["update", "predict"]);
  const step = (index) => ({
    kind: index % 2 ? update : predict,
    from: between(-2, 1),
    taps: list(upTo(3), () => between(-12, 12) / oneOf(8, 16, 21)),
    ties: maybe("down", 0.2),
  });
  return oneOf(
    ...["legall-5/3", "legall-5/3", "cdf-9/7", "cdf-9/7", "haar", "db2", "db3", "farras", "halfband-9/16"],
    oneOf(...WAVELET_NAMES.filter((name) => !/\d\d|coif[3-9]/.test(name))),
    oneOf(...WAVELET_NAMES.filter((name) => name.includes("bio"))),
    { lifting: { steps: list(1 + upTo(3), step), lowGain: maybe(0.5 + fraction()), highGain: maybe(-1) } },
    { angles: list(upTo(4), () => between(-80, 80)) },
  );
}

function dwt(seed, architecture) {
  const roll = dice(seed);
  const { oneOf, maybe, upTo, list } = roll;
  const entry = DWT_ARCHITECTURES[architecture];
  const dimensions = oneOf(...entry.dimensions);
  const levels = upTo(dimensions === 1 ? 5 : 3);
  const side = () => oneOf(1 + upTo(dimensions === 1 ? 70 : 20), 2 ** levels * upTo(3), 2 ** (levels + upTo(2)));
  const size = list(dimensions, side);
  return {
    kind: "dwt",
    wavelet: wavelet(roll),
    levels,
    size: oneOf(size, size, size.with(-1, size[0])),
    direction: oneOf(...entry.directions),
    boundary: oneOf(...entry.boundaries),
    coefficients: { lossless: maybe(true, 0.2), bandError: maybe(0.02), maxFractionBits: maybe(4 + upTo(10), 0.2) },
    input: input(roll),
    bands: { fractionBits: maybe(upTo(7) - 1) },
    optimiser: maybe(optimiser(roll)) ?? { effort: 0 },
    hardware: { architecture, ...optionsOf(entry, roll) },
  };
}

function elementary(seed, architecture) {
  const roll = dice(seed);
  const { oneOf, maybe, upTo, list, between, chance, fraction } = roll;
  const formula = oneOf("tanh(x)", "x^2 - x", "abs(x)", "exp(-x * x)", "-3 * x", "1 / (1 + exp(-x))", "cos(5 * x)");
  const bits = oneOf(3, 12, 20);
  return {
    kind: "function",
    function: oneOf(
      { type: oneOf(...Object.keys(FUNCTION_PRESETS)) },
      { formula, from: between(-4, 0), to: between(1, 4) },
      { table: list(1 + upTo(40), () => integer(roll, bits)) },
      { table: list(1 + upTo(40), () => fraction() - 0.5) },
    ),
    input: { bits: maybe(upTo(9), 0.9), signed: chance(0.4) },
    output: { fractionBits: maybe(between(0, 14)), maxError: maybe(oneOf(0.5, 0.75, 2, 9)) },
    optimiser: { effort: oneOf(0, 0.01) },
    hardware: { architecture, ...optionsOf(FUNCTION_ARCHITECTURES[architecture], roll) },
  };
}

function constants(seed) {
  const roll = dice(seed);
  const bits = roll.oneOf(3, 8, 13, 31);
  const values = roll.list(roll.upTo(12), () => integer(roll, bits));
  return { kind: "constants", constants: values, input: input(roll), optimiser: optimiser(roll) };
}

function matrix(seed) {
  const roll = dice(seed);
  const { oneOf, maybe, upTo, list, chance, fraction } = roll;
  const [rows, columns, bits] = [upTo(5), upTo(5), oneOf(2, 6, 10, 24)];
  const filled = (draw) => ({ matrix: list(rows, () => list(columns, draw)) });
  const samples = input(roll);
  const rounding = { droppedBits: maybe(upTo(bits)), rounding: oneOf(...ROUNDINGS), overflow: maybe("wrap") };
  return {
    kind: "matrix",
    ...oneOf(
      filled(() => integer(roll, bits)),
      filled(() => integer(roll, bits)),
      { ...filled(() => fraction() - 0.5), coefficients: { bits } },
      { matrix: oneOf(...Object.keys(TRANSFORMS)), size: oneOf(2, 3, 4), coefficients: { bits: 3 + upTo(8) } },
    ),
    allowedError: maybe({ row: maybe(upTo(4), 0.7), column: maybe(upTo(4)) }, 0.25),
    input: samples,
    output: maybe({ bits: 1 + upTo(samples.bits + 4), ...rounding }),
    optimiser: optimiser(roll, MATRIX_ALGORITHMS),
    hardware: { addersPerStage: maybe(upTo(3)), skidBuffer: chance(0.3) },
  };
}

const families = (kind, table, draw) => Object.keys(table).map((id) => [`${kind} ${id}`, (seed) => draw(seed, id)]);

/** Each entry of each table of architectures, with a way to draw one of its designs as JSON text. */
export const FAMILIES = [
  ...families("fir", FIR_ARCHITECTURES, fir),
  ...families("dwt", DWT_ARCHITECTURES, dwt),
  ...families("function", FUNCTION_ARCHITECTURES, elementary),
  ["constants", constants],
  ["matrix", matrix],
].map(([family, draw]) => ({ family, draw: (seed) => JSON.stringify(draw(seed)) }));
