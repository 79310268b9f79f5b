import type { FirArchitecture } from "./request.ts";
import { transposed } from "./transposed.ts";

export const FIR_ARCHITECTURES = { transposed } satisfies Record<string, FirArchitecture>;

export type FirArchitectureId = keyof typeof FIR_ARCHITECTURES;
