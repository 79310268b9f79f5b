import { describeField } from "@tapsmith/engine";
import { editDesign, useDesign, useField } from "../../store/design.ts";
import { withValue } from "../../store/paths.ts";

export const ARCHITECTURE = ["hardware", "architecture"];

export type ArchitectureTable<Id extends string = string> = Readonly<
  Record<Id, { readonly label: string; readonly whenToChoose: string; readonly options: object }>
>;

/** The open design's architecture, given the table of its kind. */
export function useArchitectureIn<Id extends string>(table: ArchitectureTable<Id>): Id {
  const kind = useDesign(({ file }) => file.kind);
  const ids = [useField(ARCHITECTURE), describeField(kind, ARCHITECTURE).default, ...Object.keys(table)];
  return ids.find((id) => Object.hasOwn(table, String(id))) as Id;
}

/** Changes to an architecture, as one undo step, and drops the options that only others have. */
export function adoptArchitectureIn(table: ArchitectureTable, hardware: { readonly architecture: string }): void {
  const { options } = table[hardware.architecture];
  const foreign = Object.values(table)
    .flatMap((entry) => Object.keys(entry.options))
    .filter((key) => !(key in options));
  const changes = [...foreign.map((key) => [key, undefined] as const), ...Object.entries(hardware)];
  editDesign((file) => changes.reduce((changed, [key, value]) => withValue(changed, ["hardware", key], value), file));
}
