// The benchmarks are bundled as the command is, so that they time the code that ships.
import { defineConfig } from "vite";
import { solverBesideChunks } from "./vite.solver.ts";

export default defineConfig({
  publicDir: false,
  plugins: [solverBesideChunks],
  ssr: { noExternal: true, external: ["@playwright/test"] },
  build: {
    ssr: "packages/bench/src/main.ts",
    target: "node20",
    emitAssets: true,
    outDir: "packages/bench/dist",
    rolldownOptions: { output: { chunkFileNames: "[name]-[hash].js" } },
  },
});
