import { defineConfig } from "vitest/config";

const OUTSIDE_TOOLS = "**/*.hdl.test.ts";

export default defineConfig({
  test: {
    // The default leaves a core idle, which on two cores doubles the run.
    maxWorkers: "100%",
    projects: [
      {
        test: {
          name: "unit",
          include: ["{app,packages/*}/test/**/*.test.ts"],
          exclude: [OUTSIDE_TOOLS],
          testTimeout: process.env.FUZZ_ROUNDS ? 1_800_000 : 120_000,
        },
      },
      { test: { name: "hdl", include: [`packages/*/test/${OUTSIDE_TOOLS}`], testTimeout: 300_000 } },
    ],
  },
});
