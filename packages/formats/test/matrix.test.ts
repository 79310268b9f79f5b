import { describe, expect, test } from "vitest";
import { readMatrix, readVectors } from "../src/index.ts";

const WHOLE = [
  [1, -2, 3],
  [40, 5, 0],
];
const REAL = [
  [0.5, -0.25],
  [1.5, 2],
];

function npy(shape, values, fortranOrder = "False") {
  const header = `{'descr': '<f8', 'fortran_order': ${fortranOrder}, 'shape': (${shape}), }\n`;
  const start = Buffer.from(`\x93NUMPY\x01\x00${String.fromCharCode(header.length)}\x00${header}`, "latin1");
  return new Uint8Array(Buffer.concat([start, Buffer.from(Float64Array.from(values).buffer)]));
}

describe("readMatrix", () => {
  test.each([
    ["blanks", " 1 -2  3\n40  5  0\n"],
    ["a spreadsheet's paste", "1\t-2\t3\r\n40\t5\t0\r\n"],
    ["CSV", "1,-2,3\n40,5,0"],
    ["CSV with semicolons", "sep=;\n1;-2;3\n40;5;0\n;;\n"],
    ["a title, names and comments", "# weights\nMy layer\nname,x0,x1,x2\ny0,1,-2,3\ny1,40,5,0\n"],
    ["a column of remarks", "a,b,c,note\n1,-2,3,checked\n40,5,0,\n"],
    ["a table away from the corner", ",,,\n,1,-2,3\n,40,5,0\n"],
    ["pandas' CSV", ",0,1,2\n0,1,-2,3\n1,40,5,0\n"],
    ["a printed data frame", "    a  b  c\n0   1 -2  3\n1  40  5  0\n"],
    ["Markdown", "| a | b | c |\n| --- | --- | --- |\n| 1 | −2 | 3 |\n| 40 | 5 | 0 |\n"],
    ["MATLAB", "T = [1 -2 3; 40 5 0];"],
    ["MATLAB on lines", "T = [ % weights\n 1, -2, ...\n 3\n 40, 5, 0\n];"],
    ["MATLAB transposed", "[1 40; -2 5; 3 0]'"],
    ["MATLAB with no brackets", "1 -2 3; 40 5 0"],
    ["MATLAB's lines with no brackets", "1 -2 3;\n40 5 0;\n"],
    ["MATLAB's console", ">> T\n\nT =\n\n  Columns 1 through 2\n\n   1  -2\n  40   5\n\n  Column 3\n\n   3\n   0\n"],
    ["NumPy's print", "[[ 1 -2\n   3]\n [40  5  0]]"],
    ["NumPy's repr", "array([[ 1., -2.,  3.],\n       [40.,  5., -0.]], dtype=float32)"],
    ["NumPy transposed", "t = np.matrix([[1, 40], [-2, 5], [3, 0]]).T"],
    ["C", "static const int8_t t[2][3] = { {1, -2, 3}, {40, 5, 0} };"],
    ["C with no inner braces", "int t[2][3] = { 1, -2, 3, 40, 5, 0 };"],
    [".npy", npy("2, 3", WHOLE.flat())],
    [".npy by columns", npy("2, 3", [1, 40, -2, 5, 3, 0], "True")],
  ])("reads %s", (_, content) => expect(readMatrix(content).rows).toEqual(WHOLE));

  test.each(["0,5;-0,25\n1,5;2", "0,5\t-0,25\n1,5\t2", '"0,5","-0,25"\n"1,5",2', "[2 -1; 6 8] / 4"])(
    "reads %j",
    (text) => expect(readMatrix(text).rows).toEqual(REAL),
  );

  test("keeps a row a row, a column a column, and a ramp in the first column", () => {
    for (const row of ["3 5", "[3 5]", npy("1, 2", [3, 5]), npy("2,", [3, 5])])
      expect(readMatrix(row).rows).toEqual([[3, 5]]);
    for (const column of ["3\n5", "[3; 5]", npy("2, 1", [3, 5])]) expect(readMatrix(column).rows).toEqual([[3], [5]]);
    expect(readMatrix("0,1\n0,2").rows.flat()).toEqual([0, 1, 0, 2]);
    expect(readMatrix("a b\n1 7\n2 9\n3 4").rows.flat()).toEqual([1, 7, 2, 9, 3, 4]);
  });

  test.each([
    ["1 2 3\n4 5\n6 7 8", "Line 2: The rows differ in length: row 2 has 2 values, but row 1 has 3."],
    ["1 2\n3 4 5\n6 7 8", "row 1 has 2 values, but row 2 has 3"],
    ["1,2\n3", "row 2 has 1 value, but row 1 has 2"],
    ["[1 2; 3]", "row 2 has 1 value"],
    ["T =\n 1 2\n 3", "row 2 has 1 value"],
    ["int t[2][2] = {{1, 2}, {3}};", "row 2 has 1 value"],
    ["title\n1,2,3\n4,,6", "Line 3: Row 2, column 2 is empty."],
    ["a,b,c\n1,2,\n4,5,", 'The column "c" is empty.'],
    ["a,b\n1,NaN\n4,NaN", "Row 1, column 2"],
    ["1\t2\n\t4", "Row 2, column 1 is empty."],
    [",0,1\n5,2,3", "Row 1, column 1 is empty."],
    ["l,2,3\n4,5,6", 'Row 1, column 1: "l" is not a number.'],
    ["1 2\n3 NaN", 'Row 2, column 2: "NaN" is not a finite number.'],
    ["[[1 2 ... 7 8]\n ...\n [3 4 ... 5 6]]", "shortened"],
    ["A = [1 2; 3 4];\nB = [5 6; 7 8];", 'more than one matrix. Choose one by number or name: 1 "A", 2 "B"'],
    ["", "empty"],
  ])("names the fault in %j", (text, message) => expect(() => readMatrix(text)).toThrow(message));

  test("says so when a point might have marked thousands", () => {
    expect(readMatrix("1;2.500\n3;4").warnings).toEqual(['Read the point in "2.500" as a decimal mark.']);
    expect(readMatrix("0.125;2.500\n3;4").warnings).toEqual([]);
  });

  test("takes one of several matrices by name", () => {
    expect(readMatrix("A = [1 2; 3 4];\nB = [5 6; 7 8];", "B").rows.flat()).toEqual([5, 6, 7, 8]);
  });
});

test("readVectors takes a vector a row, or one list", () => {
  for (const text of ["0,7\n1,8\n2,9", "0\n7\n1\n8\n2\n9", "0 7 1 8 2 9"]) {
    expect([...readVectors(text, 2).samples]).toEqual([0, 7, 1, 8, 2, 9]);
  }
  expect(() => readVectors("1 2 3\n4 5 6", 2)).toThrow("Each row has 3 values, but an input vector has 2.");
});
