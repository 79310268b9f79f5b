import { decodeText } from "@tapsmith/formats";
import type { Hardware } from "../kinds/hardware.ts";
import type { Bands } from "../simulation/behaviour.ts";
import { SampleError } from "../simulation/samples.ts";

function wholeNumber(value: unknown, band: string): bigint {
  if (typeof value === "number" ? Number.isSafeInteger(value) : typeof value === "string" && /^-?\d+$/.test(value))
    return BigInt(value as number | string);
  throw new SampleError(`The band ${band} holds ${JSON.stringify(value)}, which is not a whole number.`);
}

/** The `bands` of what `tapsmith simulate --json` prints for an image, if a file is that. */
export function readBands(bytes: Uint8Array): Bands | undefined {
  if (!/^\s*\{/.test(decodeText(bytes.subarray(0, 64)))) return undefined;
  const text = decodeText(bytes);
  if (!/"bands"\s*:\s*\{\s*"[lh]{2}\d/.test(text)) return undefined;
  let bands: Record<string, unknown> | undefined;
  try {
    ({ bands } = JSON.parse(text));
  } catch (error) {
    throw new SampleError(`The bands are not valid JSON. ${(error as Error).message}`);
  }
  const rowsOf = (name: string, rows: unknown) => {
    if (!Array.isArray(rows) || !rows.every(Array.isArray))
      throw new SampleError(`The band ${name} is not a list of rows.`);
    return rows.map((row) => row.map((value) => wholeNumber(value, name)));
  };
  return bands && Object.fromEntries(Object.entries(bands).map(([name, rows]) => [name, rowsOf(name, rows)]));
}

/** Bands in the order in which an image's inverse core takes them. */
export function bandWords({ behaviour: { image } }: Hardware, bands: Bands): bigint[] {
  if (!image?.rows) throw new SampleError("These are the bands of an image, which only an image's inverse core takes.");
  const [given, wanted] = [Object.keys(bands), image.bands.map(({ name }) => name)];
  if (given.toSorted().join() !== wanted.toSorted().join())
    throw new SampleError(`The design has the bands ${wanted.join(", ")}, and these are ${given.join(", ")}.`);
  return image.fromBands(bands);
}
