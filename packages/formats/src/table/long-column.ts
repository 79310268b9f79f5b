// A table of millions of rows would take a gigabyte as text and cells. If all its rows are like the first ones, the
// general reader need only see those, and the rest can be read straight from the bytes.
import { fromCharCodes } from "../decode-text.ts";
import { decimalValue } from "../text/tokens.ts";

const HEAD_BYTES = 2 ** 16;
const SHORTEST_FILE = 2 ** 20;
const EXACT_DIGITS = 15;
const [LINE_FEED, RETURN, BLANK, TAB, MINUS, ZERO, NINE] = [..."\n\r \t-09"].map((letter) => letter.charCodeAt(0));
const SEPARATORS = [...",;\t |"].map((letter) => letter.charCodeAt(0));

interface Shape {
  readonly separator: number;
  readonly cells: number;
  readonly column: number;
}

const isPadding = (byte: number) => byte === BLANK || byte === TAB || byte === RETURN;

/** The first lines of a long file, or nothing for a short one. */
export function headOf(bytes: Uint8Array): Uint8Array | undefined {
  const end = bytes.length < SHORTEST_FILE ? 0 : bytes.lastIndexOf(LINE_FEED, HEAD_BYTES) + 1;
  return end > 0 ? bytes.subarray(0, end) : undefined;
}

function numberIn(bytes: Uint8Array, start: number, end: number, decimalComma: boolean): number {
  let [from, to] = [start, end];
  while (from < to && isPadding(bytes[from])) from++;
  while (to > from && isPadding(bytes[to - 1])) to--;
  const first = bytes[from] === MINUS ? from + 1 : from;
  let value = 0;
  let at = first;
  for (; at < to && bytes[at] >= ZERO && bytes[at] <= NINE; at++) value = 10 * value + bytes[at] - ZERO;
  if (at === to && at > first && at - first <= EXACT_DIGITS) return first > from ? -value : value;
  const text = fromCharCodes(bytes.subarray(from, to));
  if (!decimalComma) return decimalValue(text);
  return text.includes(".") ? Number.NaN : decimalValue(text.replace(",", "."));
}

/** Fills `values` from the lines that follow `start`, unless one of them is not of the shape. */
function readRows(
  bytes: Uint8Array,
  start: number,
  shape: Shape,
  decimalComma: boolean,
  values: Float64Array,
): boolean {
  const { separator, cells, column } = shape;
  let at = start;
  for (let row = 0; row < values.length; row++) {
    let cell = 0;
    for (let from = at, ended = false; !ended; at++) {
      ended = at === bytes.length || bytes[at] === LINE_FEED;
      if (!ended && (cells === 1 || bytes[at] !== separator)) continue;
      // A first cell that is no number may mark a comment or a total.
      if (cell === column || cell === 0) {
        values[row] = numberIn(bytes, from, at, decimalComma);
        if (Number.isNaN(values[row])) return false;
      }
      cell++;
      from = at + 1;
    }
    if (cell !== cells) return false;
  }
  return true;
}

function countLines(bytes: Uint8Array, start: number): number {
  let lines = 1;
  for (let at = start; at < bytes.length; at++) if (bytes[at] === LINE_FEED) lines++;
  return lines;
}

/**
 * The whole of the column whose first values the general reader found in the head, or nothing if there is any doubt.
 * @param checkCount is called before memory is taken
 */
export function readLongColumn(
  file: Uint8Array,
  head: Uint8Array,
  known: ArrayLike<number>,
  checkCount: (count: number) => void,
): Float64Array | undefined {
  let end = file.length;
  while (isPadding(file[end - 1]) || file[end - 1] === LINE_FEED) end--;
  const bytes = file.subarray(0, end);
  // The known values are those of the head's last lines. The first of them may follow a byte-order mark.
  const lineStarts = [0, ...Array.from(head.keys()).flatMap((at) => (head[at] === LINE_FEED ? [at + 1] : []))];
  const start = lineStarts.at(-known.length);
  if (known.length < 2 || lineStarts.length <= known.length || start === undefined || end <= head.length)
    return undefined;

  const lastLine = head.subarray(lineStarts.at(-2));
  const readings = SEPARATORS.flatMap((each) => {
    const cells = 1 + lastLine.filter((byte) => byte === each).length;
    const columns = cells > 1 ? Array.from({ length: cells }, (_, column) => column) : [];
    return columns.map((column) => ({ separator: each, cells, column }));
  });
  const trial = new Float64Array(known.length - 1);
  const matching = (decimalComma: boolean) =>
    [{ separator: BLANK, cells: 1, column: 0 }, ...readings].filter(
      (shape) =>
        readRows(bytes, start, shape, decimalComma, trial) && trial.every((value, row) => value === known[row + 1]),
    );
  const withPoints = matching(false);
  const shapes = withPoints.length > 0 ? withPoints : matching(true);
  if (shapes.length !== 1) return undefined;

  const count = 1 + countLines(bytes, start);
  checkCount(count);
  const values = new Float64Array(count);
  values[0] = known[0];
  return readRows(bytes, start, shapes[0], withPoints.length === 0, values.subarray(1)) ? values : undefined;
}
