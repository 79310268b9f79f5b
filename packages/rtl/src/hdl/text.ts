const LINE_WIDTH = 100;
const WIDEST_ALIGNED_CELL = 72;

/** Lines up the cells of rows in columns. A row's last cell, or a very long one, does not widen its column. */
export function alignColumns(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.slice(0, -1).forEach((cell, column) => {
      widths[column] = Math.max(widths[column] ?? 0, cell.length > WIDEST_ALIGNED_CELL ? 0 : cell.length);
    });
  }
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .filter((cell) => cell !== "")
      .join(" ")
      .trimEnd(),
  );
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => (line === "" ? "" : `  ${line}`));
}

/** Breaks paragraphs into comment lines. What stands before a tab is a label, which the text hangs beside. */
export function commentLines(marker: string, paragraphs: readonly string[]): string[] {
  return paragraphs.flatMap((paragraph) => {
    const [text, label] = paragraph.split("\t").reverse();
    const lines = [label ? `${marker} ${label}` : marker];
    const margin = marker.padEnd(lines[0].length);
    for (const word of text.split(/\s+/).filter(Boolean)) {
      if (lines[lines.length - 1].length + word.length >= LINE_WIDTH) lines.push(margin);
      lines[lines.length - 1] += ` ${word}`;
    }
    return lines;
  });
}

/** Puts an empty line between blocks. */
export function joinBlocks(blocks: readonly (readonly string[])[]): string[] {
  return blocks.filter((block) => block.length > 0).flatMap((block, index) => (index > 0 ? ["", ...block] : block));
}
