import { FUNCTION_PRESETS, type FunctionType, functionTypeOf } from "@tapsmith/engine";
import { editDesign } from "../../store/design.ts";
import { withValue } from "../../store/paths.ts";
import { useResults } from "../../store/results.ts";

const SQUARES = Array.from({ length: 16 }, (_, x) => x * x);

/** A table sets the input's width, and whole numbers are not scaled. */
export function adoptTable(table: readonly number[]): void {
  editDesign((file) => {
    const freed = withValue(withValue(file, ["input", "bits"], undefined), ["output", "fractionBits"], undefined);
    return withValue(freed, ["function"], { type: "table", table });
  });
}

/** A formula or a table starts as the function that it replaces, where there is one. */
export function adoptType(type: FunctionType): void {
  const { solved } = useResults.getState();
  const shown = solved?.kind === "function" ? solved : undefined;
  if (type === "table") {
    adoptTable(shown?.task.octants ? Array.from(shown.outputs[0]) : (shown?.task.lanes[0].table ?? SQUARES));
    return;
  }
  editDesign((file) => {
    if (file.kind !== "function") return file;
    if (type !== "formula") return { ...file, function: { type } };
    const before = functionTypeOf(file.function);
    const preset = FUNCTION_PRESETS[before === "table" || before === "formula" ? "exp2" : before];
    const { from = preset.from, to = preset.to } = file.function ?? {};
    return { ...file, function: { type, formula: preset.formulas[0], from, to } };
  });
}
