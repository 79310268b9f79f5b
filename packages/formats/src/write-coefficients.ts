import { signedWidth } from "./words.ts";

export const COEFFICIENT_FORMATS = [
  { id: "coe", label: "AMD/Xilinx COE", extension: "coe" },
  { id: "mif", label: "Intel MIF", extension: "mif" },
  { id: "hex", label: "Verilog $readmemh", extension: "hex" },
  { id: "csv", label: "CSV", extension: "csv" },
  { id: "c", label: "C header", extension: "h" },
  { id: "python", label: "Python", extension: "py" },
  { id: "matlab", label: "MATLAB", extension: "m" },
] as const;

export type CoefficientFormat = (typeof COEFFICIENT_FORMATS)[number]["id"];

export interface WriteOptions {
  /** A safe identifier. Source files call their array `<name>_taps`, which is a keyword in no language. */
  name: string;
  /** The factor by which the integers exceed the designed response. It goes into a comment. */
  gain?: number;
}

interface Taps extends WriteOptions {
  values: readonly number[];
  width: number;
  /** One line for the file's opening comment. */
  summary: string;
}

const VALUES_PER_ROW = 8;
const C_WIDTHS = [8, 16, 32, 64];

const WRITERS: Record<CoefficientFormat, (taps: Taps) => string[]> = {
  coe: ({ values, summary }) => [`; ${summary}`, "radix = 10;", "coefdata =", `${values.join(",\n")};`],

  mif: ({ values, width, summary }) => [
    `-- ${summary}`,
    `WIDTH = ${width};`,
    `DEPTH = ${values.length};`,
    "ADDRESS_RADIX = UNS;",
    "DATA_RADIX = DEC;",
    "CONTENT BEGIN",
    ...values.map((value, address) => `  ${address} : ${value};`),
    "END;",
  ],

  hex: ({ values, width, summary }) => [
    `// ${summary}`,
    `// $readmemh, width = ${width}, two's complement`,
    ...values.map((value) => hexWord(value, width)),
  ],

  csv: ({ values, name, gain }) => [
    `index,${name}_taps${gain === undefined ? "" : ` (gain ${gain})`}`,
    ...values.map((value, index) => `${index},${value}`),
  ],

  c: ({ values, name, width, summary }) => [
    `/* ${summary} */`,
    `#ifndef ${name.toUpperCase()}_TAPS_H`,
    `#define ${name.toUpperCase()}_TAPS_H`,
    "",
    "#include <stdint.h>",
    "",
    `static const int${C_WIDTHS.find((bits) => bits >= width)}_t ${name}_taps[${values.length}] = {`,
    `${rows(values).join(",\n")}`,
    "};",
    "",
    "#endif",
  ],

  python: ({ values, name, summary }) => [`# ${summary}`, `${name}_taps = [`, `${rows(values).join(",\n")},`, "]"],

  matlab: ({ values, name, summary }) => [
    `% ${summary}`,
    `${name.replace(/^_+\d*/, "h")}_taps = [ ...`,
    `${rows(values).join(", ...\n")}];`,
  ],
};

/** Writes integer taps as a file that `readCoefficients` reads back exactly, with no options. */
export function writeCoefficients(values: readonly number[], format: CoefficientFormat, options: WriteOptions): string {
  if (values.length === 0 || !values.every(Number.isSafeInteger)) {
    throw new RangeError("A coefficient file needs one or more taps, all of them integers.");
  }
  if (!/^[A-Za-z_]\w*$/.test(options.name)) throw new RangeError(`"${options.name}" is not an identifier.`);
  const width = values.reduce((widest, value) => Math.max(widest, signedWidth(value)), 2);
  const count = values.length === 1 ? "1 tap" : `${values.length} taps`;
  const gain = options.gain === undefined ? "" : `, gain ${options.gain}`;
  const summary = `${options.name}: ${count} of ${width} signed bits${gain}`;
  return `${WRITERS[format]({ ...options, values, width, summary }).join("\n")}\n`;
}

/** Sign-extended to a whole digit, so the word means the same at its own width and at that of its digits. */
function hexWord(value: number, width: number): string {
  const digits = Math.ceil(width / 4);
  return BigInt.asUintN(4 * digits, BigInt(value))
    .toString(16)
    .padStart(digits, "0");
}

function rows(values: readonly number[]): string[] {
  return Array.from({ length: Math.ceil(values.length / VALUES_PER_ROW) }, (_, row) => {
    return `    ${values.slice(row * VALUES_PER_ROW, (row + 1) * VALUES_PER_ROW).join(", ")}`;
  });
}
