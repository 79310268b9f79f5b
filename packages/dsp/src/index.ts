export { type Band, type FieldPath, type FilterType, type Finding, type Mask, type Mend, SpecError } from "./spec.ts";
