import { DWT_ARCHITECTURES, type DwtArchitecture } from "@tapsmith/cores";
import { useArchitectureIn } from "../common/architecture.ts";

export function useDwtArchitecture(): DwtArchitecture {
  return DWT_ARCHITECTURES[useArchitectureIn(DWT_ARCHITECTURES)];
}

/** What an entry takes, in a line. */
export function scopeOf({ dimensions, directions, boundaries }: DwtArchitecture): string {
  return [
    dimensions.map((count) => `${count}-D`).join(" and "),
    directions.join(" and "),
    `ends: ${boundaries.join(", ")}`,
  ].join(" · ");
}
