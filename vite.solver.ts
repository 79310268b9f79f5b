import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

/** In Node, HiGHS reads its WebAssembly from beside its own chunk, and a server build does not copy it there. */
export const solverBesideChunks: Plugin = {
  name: "solver-beside-chunks",
  generateBundle() {
    const source = readFileSync("packages/adder-graph/node_modules/highs/build/highs.wasm");
    this.emitFile({ type: "asset", fileName: "highs.wasm", source });
  },
};
