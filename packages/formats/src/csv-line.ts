type Cell = string | number | boolean;

/** A spreadsheet would run text that starts like a formula, so that gets an apostrophe in front. */
function csvCell(cell: Cell): string {
  if (typeof cell !== "string") return `${cell}`;
  const text = cell.replace(/^[=+\-@\t\r]/, "'$&");
  return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One row of a CSV file, in which text stays text. */
export function csvLine(cells: readonly Cell[]): string {
  return `${cells.map(csvCell).join(",")}\n`;
}
