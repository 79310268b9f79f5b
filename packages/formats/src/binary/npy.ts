import { FormatError, quote } from "../format-error.ts";
import type { Format } from "../reading.ts";
import { complexValues, readVariable, shapeOf } from "../variables.ts";
import { Bytes, hasSignature, isNumberType } from "./bytes.ts";

const LONGEST_HEADER = 65536;

/** NumPy's array files, versions 1 to 3. */
export const npy: Format<Uint8Array> = {
  id: "npy",
  recognises: (data) => hasSignature(data, "\x93NUMPY"),

  read(data, reading) {
    const file = new Bytes(data);
    const [start, length] = file.number("u1", 6) === 1 ? [10, file.number("u2", 8)] : [12, file.number("u4", 8)];
    const header = file.text(start, Math.min(length, LONGEST_HEADER));
    const shape = /['"]shape['"]: *\(([\d, L]*)\)/.exec(header)?.[1];
    if (shape === undefined) throw new FormatError("The header of the .npy file is damaged: it gives no shape.");

    const [, order, type = "records"] = /['"]descr['"]: *['"]([<>|=]?)(\w+)/.exec(header) ?? [];
    if (type.startsWith("c")) throw complexValues("The array");
    if (!isNumberType(type))
      throw new FormatError(`The array's type is ${quote(type)}; only integers and floats are read.`);
    const dimensions = shapeOf((shape.match(/\d+/g) ?? []).map(Number));
    if (dimensions.length > 2)
      throw new FormatError(`The array has ${dimensions.length} dimensions; at most 2 are read.`);

    const [rows, columns] = dimensions;
    const element = new Bytes(file.slice(start + length).data, order !== ">").array(type, rows * columns);
    const byColumn = /['"]fortran_order['"]: *True/.test(header);
    const at = (row: number, column: number) => element(byColumn ? column * rows + row : row * columns + column);
    return readVariable([{ name: "", rows, columns, at }], reading);
  },
};
