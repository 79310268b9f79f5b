// What `import ... from "tapsmith"` gives. `api.d.ts` describes it.
export { DesignError } from "./design/problems.ts";
export { build, design, simulate } from "./library.ts";
export { matrix, mcm } from "./mcm.ts";
