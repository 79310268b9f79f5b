// The command and the library, each bundled whole, so that the installed package has no dependencies.
import { readFileSync } from "node:fs";
import { defineConfig } from "vite";
import { solverBesideChunks } from "./vite.solver.ts";

export default defineConfig({
  publicDir: false,
  plugins: [
    solverBesideChunks,
    {
      name: "library-types",
      generateBundle() {
        this.emitFile({
          type: "asset",
          fileName: "index.d.ts",
          source: readFileSync("packages/engine/src/library/api.d.ts"),
        });
      },
    },
  ],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    emitAssets: true,
    target: "node20",
    outDir: "dist/node",
    rolldownOptions: {
      input: {
        tapsmith: "packages/cli/src/main.ts",
        "explore-worker": "packages/cli/src/explore-worker.ts",
        index: "packages/engine/src/library/index.ts",
      },
      // The command finds the studio from its own place, so chunks must stay beside it.
      output: { chunkFileNames: "[name]-[hash].js" },
    },
  },
});
