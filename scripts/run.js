// Every npm script starts here, with nothing installed but Node and npm.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BENCH_TOOLS, ensureTools, TEST_TOOLS } from "./outside-tools.js";
import { ROOT, run } from "./shell.js";

const PNPM = ["npx", "-y", "pnpm@10.34.10"];

function install() {
  const stamp = join(ROOT, "node_modules", ".installed-lockfile");
  const lockfile = createHash("sha256")
    .update(readFileSync(join(ROOT, "pnpm-lock.yaml")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lockfile) return;
  // CI=true lets pnpm replace a node_modules that npm made, without asking.
  run([...PNPM, "install", "--frozen-lockfile", "--ignore-scripts"], { CI: "true" });
  writeFileSync(stamp, lockfile);
}

function build() {
  run(["vite", "build", "--logLevel", "warn"]);
  run(["vite", "build", "--logLevel", "warn", "--config", "vite.node.config.ts"]);
}

function checkStatically() {
  run(["biome", "check", "--error-on-warnings"]);
  for (const project of ["packages", "app", "."]) run(["tsc", "--project", project]);
  run(["depcruise", "app/src", "packages"]);
  run(["knip"]);
}

/** @type {Record<string, (args: string[]) => void>} */
const TASKS = {
  build,
  prepare: build,
  start(args) {
    build();
    run(["node", "dist/node/tapsmith.js", "studio", ...args]);
  },
  dev: (args) => run(["vite", ...args]),
  format: () => run(["biome", "check", "--write"]),
  quick(args) {
    checkStatically();
    run(["vitest", "run", "--project", "unit", ...args]);
  },
  test() {
    ensureTools(TEST_TOOLS);
    checkStatically();
    run(["vitest", "run"]);
    build();
    run(["playwright", "test"]);
  },
  fuzz(args) {
    ensureTools(TEST_TOOLS);
    run(["vitest", "run", "fuzz", "random-designs", ...args], { FUZZ_ROUNDS: process.env.FUZZ_ROUNDS ?? "110" });
  },
  bench(args) {
    ensureTools(BENCH_TOOLS);
    build();
    run(["vite", "build", "--logLevel", "warn", "--config", "vite.bench.config.ts"]);
    run(["node", "packages/bench/dist/main.js", ...args]);
  },
};

const [task, ...args] = process.argv.slice(2);
// pnpm runs `prepare` after each of its installs; only npm's (packing, installing from git) needs a build.
const afterPnpmInstall = task === "prepare" && process.env.npm_config_user_agent?.startsWith("pnpm");
if (!afterPnpmInstall) {
  install();
  TASKS[task](args);
}
