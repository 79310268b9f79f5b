const LINE_WIDTH = 110;

/** JSON for people and for version control: what fits on a line stays on one. Huge integers become decimal strings. */
export function printJson(value: unknown): string {
  return `${print(value, "")}\n`;
}

function print(value: unknown, margin: string): string {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? `${value}` : `"${value}"`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "null";
  const inner = `${margin}  `;
  const isList = Array.isArray(value);
  const members = isList
    ? value.map((member) => print(member, inner))
    : Object.entries(value).flatMap(([key, member]) =>
        member === undefined ? [] : [`${JSON.stringify(key)}: ${print(member, inner)}`],
      );
  const line = isList ? `[${members.join(", ")}]` : members.length > 0 ? `{ ${members.join(", ")} }` : "{}";
  if (margin !== "" && inner.length + line.length <= LINE_WIDTH && !line.includes("\n")) return line;
  const rows = isList && value.every((member) => typeof member !== "object") ? fillLines(members, inner) : members;
  return `${isList ? "[" : "{"}\n${rows.map((row) => inner + row).join(",\n")}\n${margin}${isList ? "]" : "}"}`;
}

/** Joins items with commas into lines of a comfortable width. */
export function fillLines(items: readonly (string | number | bigint)[], margin = "    "): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const longer = `${lines.at(-1)}, ${item}`;
    if (lines.length > 0 && margin.length + longer.length <= LINE_WIDTH) lines[lines.length - 1] = longer;
    else lines.push(`${item}`);
  }
  return lines;
}
