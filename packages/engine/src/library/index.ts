// What `import ... from "tapsmith"` gives. `api.d.ts` describes it.
export { DesignError } from "../design/problems.ts";
export { build, design, simulate } from "./designs.ts";
export { matrix, mcm } from "./graphs.ts";
