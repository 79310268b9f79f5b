import { FormatError, quote } from "../format-error.ts";
import type { Format, Reading } from "../reading.ts";
import { complexValues, readVariable, shapeOf, unreadable, type Variable } from "../variables.ts";
import { Bytes, hasSignature, type NumberType, sizeOf } from "./bytes.ts";
import { inflate, inflateStart } from "./inflate.ts";

const HEADER_BYTES = 128;
const TAG_BYTES = 8;
const [MATRIX, COMPRESSED] = [14, 15];
const STORAGE: Record<number, NumberType | undefined> = {
  1: "i1",
  2: "u1",
  3: "i2",
  4: "u2",
  5: "i4",
  6: "u4",
  7: "f4",
  9: "f8",
  12: "i8",
  13: "u8",
};

/** The array classes from double to uint64 are the numeric ones. */
const [FIRST_NUMERIC_CLASS, LAST_NUMERIC_CLASS] = [6, 15];
const COMPLEX_FLAG = 0x800;
const LONGEST_NAME = 64;
const MOST_VARIABLES = 4096;

interface Element {
  type: number;
  body: Bytes;
}

/** MATLAB workspaces of level 5, which `save` writes up to `-v7`. */
export const mat: Format<Uint8Array> = {
  id: "mat",
  recognises: (data) => hasSignature(data, "MATLAB 5.0 MAT-file") || hasSignature(data, "MATLAB 7.3 MAT-file"),

  read(data, reading) {
    if (hasSignature(data, "MATLAB 7.3")) {
      throw new FormatError("This is a version 7.3 .mat file, which is HDF5. Save it again with the option -v7.");
    }
    const file = new Bytes(data, !hasSignature(data, "MI", HEADER_BYTES - 2));
    const variables: Variable[] = [];
    let others = 0;
    for (const matrix of matrices(file.slice(HEADER_BYTES), reading)) {
      const variable = variableOf(matrix);
      if (variable) variables.push(variable);
      else others++;
      if (variables.length + others > MOST_VARIABLES) {
        throw new FormatError(`The file has more than ${MOST_VARIABLES} variables. Save only the one you need.`);
      }
    }
    if (variables.length === 0) {
      throw new FormatError(
        "The file has no plain array of numbers. Save the values outside any struct, cell or object.",
      );
    }
    if (others > 0) reading.warn("Passed over the variables that are not plain arrays of numbers.");
    return readVariable(variables, reading);
  },
};

function* elements(bytes: Bytes): Generator<Element, undefined> {
  for (let offset = 0; offset < bytes.length; ) {
    const tag = bytes.number("u4", offset);
    // Up to four bytes of data share eight with their tag.
    const isSmall = tag >>> 16 !== 0;
    const [type, size] = isSmall ? [tag & 0xffff, tag >>> 16] : [tag, bytes.number("u4", offset + 4)];
    yield { type, body: bytes.slice(offset + (isSmall ? 4 : 8), size) };
    if (isSmall) offset += 8;
    else offset += 8 + (type === COMPRESSED ? size : 8 * Math.ceil(size / 8));
  }
}

function* matrices(bytes: Bytes, { limits }: Reading): Generator<Bytes> {
  let room = limits.bytes;
  for (const stored of elements(bytes)) {
    let element: Element | undefined = stored;
    if (stored.type === COMPRESSED) {
      const tag = new Bytes(inflateStart(stored.body.data, TAG_BYTES), bytes.littleEndian);
      const size = TAG_BYTES + 8 * Math.ceil(tag.number("u4", 4) / 8);
      if (size > room) {
        throw new FormatError(
          `The file unpacks to more than ${limits.bytes / 2 ** 20} MiB. Save only the variable you need.`,
        );
      }
      const data = inflate(stored.body.data, size);
      if (!data) throw damaged();
      room -= size;
      element = elements(new Bytes(data, bytes.littleEndian)).next().value;
    }
    if (element?.type !== MATRIX) throw damaged();
    yield element.body;
  }
}

function variableOf(matrix: Bytes): Variable | undefined {
  const parts = elements(matrix);
  const flags = parts.next().value?.body.number("u4", 0) ?? 0;
  if ((flags & 0xff) < FIRST_NUMERIC_CLASS || (flags & 0xff) > LAST_NUMERIC_CLASS) return undefined;
  const [shape, label, real] = parts;
  const storage = real && STORAGE[real.type];
  if (!storage) throw damaged();

  const name = label.body.text(0, Math.min(label.body.length, LONGEST_NAME));
  // MATLAB keeps the insides of objects in an array without a name.
  if (name === "") return undefined;
  if (flags & COMPLEX_FLAG) return unreadable(name, complexValues(quote(name)));
  const count = real.body.length / sizeOf(storage);
  const dimensions = Array.from({ length: Math.min(shape.body.length / 4, 32) }, (_, axis) =>
    shape.body.number("u4", 4 * axis),
  );
  if (dimensions.reduce((product, size) => product * size, 1) !== count) throw damaged();
  const [rows, columns, ...more] = shapeOf(dimensions);
  if (more.length > 0) return unreadable(name, new FormatError(`${quote(name)} has more than two dimensions.`));
  const element = real.body.array(storage, count);
  return { name, rows, columns, at: (row, column) => element(column * rows + row) };
}

function damaged(): FormatError {
  return new FormatError("The .mat file is damaged: its parts do not fit together.");
}
