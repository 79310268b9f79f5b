import { FIR_ARCHITECTURES, type FirArchitectureId } from "@tapsmith/cores";
import { editDesign, useField } from "../../store/design.ts";
import { withValue } from "../../store/paths.ts";

export const ARCHITECTURE = ["hardware", "architecture"];

export function useArchitecture(): FirArchitectureId {
  const id = useField<string>(ARCHITECTURE);
  return id && Object.hasOwn(FIR_ARCHITECTURES, id) ? (id as FirArchitectureId) : "transposed";
}

/** Changes to an architecture, as one undo step, and drops the options that only others have. */
export function adoptArchitecture(hardware: { readonly architecture: FirArchitectureId }): void {
  const { options } = FIR_ARCHITECTURES[hardware.architecture];
  const foreign = Object.values(FIR_ARCHITECTURES)
    .flatMap((entry) => Object.keys(entry.options))
    .filter((key) => !(key in options));
  const changes = [...foreign.map((key) => [key, undefined] as const), ...Object.entries(hardware)];
  editDesign((file) => changes.reduce((changed, [key, value]) => withValue(changed, ["hardware", key], value), file));
}
