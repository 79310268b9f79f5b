import { type EquirippleSpec, equiripple } from "./equiripple/index.ts";
import type { Method } from "./method.ts";

export type FilterSpec = EquirippleSpec;

type MethodTable = { readonly [Spec in FilterSpec as Spec["method"]]: Method<Spec> };

const METHODS: MethodTable = {
  equiripple,
};

export function methodOf(spec: FilterSpec): Method<FilterSpec> {
  return METHODS[spec.method];
}
