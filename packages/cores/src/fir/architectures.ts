import type { Architecture } from "../architecture.ts";
import type { FirRequest } from "./request.ts";
import { transposed } from "./transposed.ts";

export const FIR_ARCHITECTURES = { transposed } satisfies Record<string, Architecture<FirRequest>>;

export type FirArchitectureId = keyof typeof FIR_ARCHITECTURES;
