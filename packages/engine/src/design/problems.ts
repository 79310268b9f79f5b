import type { FieldPath, Finding } from "@tapsmith/dsp";

/** Something wrong or doubtful in a design. Its paths start at the top of the design file. */
export interface Problem extends Finding {
  /** Where the text could not be read as JSON. */
  readonly line?: number;
}

/** A design cannot be built as it stands. */
export class DesignError extends Error {
  override readonly name = "DesignError";

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(describeProblem).join("\n"));
  }
}

export function refuse(path: FieldPath, message: string, ...mends: NonNullable<Problem["mends"]>): never {
  throw new DesignError([{ path, message, mends }]);
}

export function showValue(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "a list" : "a group of keys";
  const text = typeof value === "string" ? JSON.stringify(value) : String(value);
  return text.length > 40 ? `${text.slice(0, 40)}...` : text;
}

/** As in `filter.bands[1].from`. */
export function formatPath(path: FieldPath): string {
  return path.map((key, index) => (typeof key === "number" ? `[${key}]` : index > 0 ? `.${key}` : key)).join("");
}

/** One line with the field, the cause and the mends. */
export function describeProblem({ path, message, mends = [], line }: Problem): string {
  const place = line === undefined ? formatPath(path) : `line ${line}`;
  const edits = mends.map((mend) =>
    mend.value === undefined
      ? `remove ${formatPath(mend.path)}`
      : `set ${formatPath(mend.path)} to ${JSON.stringify(mend.value)}`,
  );
  return `${place && `${place}: `}${message}${edits.length > 0 ? ` (Mend: ${edits.join(", or ")}.)` : ""}`;
}
