import { accuracy } from "./accuracy.ts";
import { fit } from "./fit.ts";

export const BENCHMARKS = { estimate: accuracy, "estimate-fit": fit };
