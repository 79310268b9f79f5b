/** An option of the readers that a user can be asked for. */
export type Choice = "column" | "width" | "signed";

interface Details {
  line?: number;
  settledBy?: Choice;
  columns?: string[];
}

/** A file that cannot be read, or not without a choice. The message is complete for a user. */
export class FormatError extends Error {
  override readonly name = "FormatError";
  /** Counted from 1. */
  readonly line?: number;
  /** The option that would make the file readable. */
  readonly settledBy?: Choice;
  /** What `column` may be, when that is the question. */
  readonly columns?: string[];

  constructor(cause: string, { line, settledBy, columns }: Details = {}) {
    super(line === undefined ? cause : `Line ${line}: ${cause}`);
    this.line = line;
    this.settledBy = settledBy;
    this.columns = columns;
  }
}

const LONGEST_QUOTE = 40;

/** A piece of the file, fit for a message: short, and without characters that would steer a terminal. */
export function quote(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return `"${shown.replace(/\p{C}/gu, "\ufffd")}"`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** The end of a sentence about a file. */
export function largerThan(bytes: number): string {
  return `is larger than the limit of ${bytes / 2 ** 20} MiB`;
}
