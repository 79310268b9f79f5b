export interface Preset {
  readonly label: string;
  /** One for each output lane. */
  readonly formulas: readonly string[];
  readonly from: number;
  readonly to: number;
  /** The formulas are a sine and a cosine of one turn, so the first octant gives all the rest. */
  readonly octants?: true;
}

const TABLE = {
  exp2: { label: "Power of two", formulas: ["2^x"], from: 0, to: 1 },
  log2: { label: "Logarithm, base 2", formulas: ["log2(x)"], from: 1, to: 2 },
  sqrt: { label: "Square root", formulas: ["sqrt(x)"], from: 1, to: 2 },
  reciprocal: { label: "Reciprocal", formulas: ["1 / x"], from: 1, to: 2 },
  "sine-cosine": {
    label: "Sine and cosine",
    formulas: ["sin(2 * pi * x)", "cos(2 * pi * x)"],
    from: 0,
    to: 1,
    octants: true,
  },
  "lns-add": { label: "LNS addition", formulas: ["log2(1 + 2^x)"], from: -8, to: 0 },
  "lns-subtract": { label: "LNS subtraction", formulas: ["log2(1 - 2^x)"], from: -8, to: 0 },
} satisfies Record<string, Preset>;

export type PresetId = keyof typeof TABLE;
export const FUNCTION_PRESETS: Readonly<Record<PresetId, Preset>> = TABLE;

export type FunctionType = PresetId | "formula" | "table";

/** The type in force, which a formula or a table implies. */
export function functionTypeOf(
  written: { type?: FunctionType; formula?: unknown; table?: unknown } = {},
): FunctionType {
  return written.type ?? (written.table !== undefined ? "table" : written.formula !== undefined ? "formula" : "exp2");
}
