import { checkDesign } from "../../design/read.ts";
import { FORMAT_VERSION } from "../../design/sections.ts";
import type { FunctionFile } from "./schema.ts";
import { tabulate } from "./tabulate.ts";

/** A design from imported values. Throws a `DesignError` if they make no table. */
export function designFromTable({ values }: { values: number[] }, name: string): FunctionFile {
  const table = { type: "table", table: values } as const;
  const file: FunctionFile = { version: FORMAT_VERSION, kind: "function", name: name.slice(0, 200), function: table };
  const { design } = checkDesign(file);
  if (design.kind === "function") tabulate(design);
  return file;
}
