/** A box of a core's block diagram. */
export interface Block {
  readonly label: string;
  /** What it is made of, in a few words. */
  readonly detail: string;
  readonly role: "storage" | "arithmetic" | "control";
  /** How many of it work side by side. */
  readonly copies?: number;
  /** Whether its output comes back to it. */
  readonly loops?: boolean;
  /** What feeds it from beside the path of the samples. */
  readonly fedBy?: Block;
}

/** The blocks that the samples pass, in order. */
export type Diagram = readonly Block[];

/** The same in words, for a data sheet. */
export function describeDiagram(diagram: Diagram): string {
  const describe = ({ label, detail, copies = 1, fedBy }: Block): string =>
    `${copies > 1 ? `${copies} x ` : ""}${label.toLowerCase().replace(/\br[ao]m\b/, (word) => word.toUpperCase())} (${detail})${fedBy ? ` with ${describe(fedBy)}` : ""}`;
  return `In the order of the data: ${diagram.map(describe).join("; ")}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
