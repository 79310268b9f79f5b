import { FIR_ARCHITECTURES, type FirArchitectureId } from "@tapsmith/cores";
import { adoptArchitectureIn, useArchitectureIn } from "../common/architecture.ts";

export function useArchitecture(): FirArchitectureId {
  return useArchitectureIn(FIR_ARCHITECTURES);
}

export function adoptArchitecture(hardware: { readonly architecture: FirArchitectureId }): void {
  adoptArchitectureIn(FIR_ARCHITECTURES, hardware);
}
