import type { ScanLevel } from "@tapsmith/cores";
import type { Fact } from "../../hardware.ts";
import type { Block } from "./order.ts";

const PADDING =
  "A lane is padding where its row is missing from an odd height, and so is LL below the coarsest level. Padding is 0 " +
  "at the output and ignored at the input. The models' pixel_places and band_places list every word";
const BANDS =
  "a transfer with LL and LH (lane 0 and 1), then one with HL and HH, which an odd width's last column lacks";

export const INTERLACED_ORDER =
  "not row by row: the source must be an image in memory. A transfer has a pixel of an even row, and the one below it " +
  "in lane 1. The first pass sends columns 0, 1 and 2 for each pair of rows, from the top down, and each later pass " +
  `the next two columns. The bands leave level by level from the finest, column by column, each from the top down: ${BANDS}. ${PADDING}`;

export function parallelOrder(opening: readonly Block[]): string {
  const columns = opening.map((block) => block.map((x) => (x < 0 ? "padding" : x)).join(" and "));
  return (
    "not row by row: both sides need an image in memory. The bands come level by level from the coarsest, column by " +
    `column, each from the top down, but columns 0 and 1 together, taking turns. Each place has ${BANDS}. An output ` +
    "transfer has two pixels of an even row, and then the two below them. The first pass gives, for each pair of rows " +
    `from the top down, the columns ${columns.join(", then ")}. Each later pass gives the next two columns, with ` +
    `padding beyond the last. ${PADDING}`
  );
}

export const ROWS_FIRST: Fact = [
  "Rows and columns",
  "the forward transform filters the rows first, and the inverse the columns. That is JPEG 2000's transform of the " +
    "transposed image, and differs from that of the image itself in its roundings",
];

export function interlacedScan(levels: readonly ScanLevel[], clocksPerPair: number): Fact {
  const clocks = levels.map(({ ticks, passes }) => ticks * (3 + clocksPerPair * (passes - 1)));
  return [
    "Scan",
    `${clocks.join(" + ")} clocks, level by level. After each level the input waits while the core drains`,
  ];
}

export function parallelScan(processors: number): Fact {
  return [
    "Scan",
    `a pair of coefficients on every clock. The processors' registers (cp*, rp*) load together, ${processors} clocks ` +
      `apart or more, so the paths among them may be declared ${processors}-cycle paths`,
  ];
}
