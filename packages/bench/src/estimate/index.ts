import { accuracy } from "./accuracy.ts";
import { fit } from "./fit.ts";
import { sweep } from "./sweep.ts";

export const BENCHMARKS = { estimate: accuracy, "estimate-fit": fit, explore: sweep };
