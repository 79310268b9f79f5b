import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, test } from "@playwright/test";
import { makeTest, run, write } from "./support/files.ts";

const PROGRAM = `
import * as tapsmith from "tapsmith";
const { output } = await tapsmith.simulate({ filter: { taps: [7, 23] } }, [1, 0]);
console.log(Object.keys(tapsmith).join(), output.join());
`;

test("installed from its tarball outside the checkout, the command, the library and its types work", async () => {
  const cwd = mkdtempSync(join(tmpdir(), "tapsmith-"));
  const succeed = (program, ...args) => {
    const result = run(program, args, { cwd });
    expect(result).toMatchObject({ status: 0 });
    return result.stdout.trim();
  };
  try {
    write(join(cwd, "package.json"), { type: "module" });
    // The other journeys are using dist/, so it must not be built again now.
    const pack = run("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", cwd]);
    succeed("npm", "install", "--offline", "--no-audit", `./${pack.stdout.trim()}`);
    const command = join(cwd, "node_modules/.bin/tapsmith");

    succeed(command, "build", resolve("public/examples/audio_lowpass.tapsmith.json"), "--out", "bundle");
    expect(makeTest(join(cwd, "bundle")).status).toBe(0);

    const exact = succeed(command, "mcm", "387", "144", "745", "805", "--algorithm", "exact-cse", "--json");
    expect(JSON.parse(exact)).toMatchObject({ adders: 6, bestOfMethod: true });

    write(join(cwd, "program.js"), PROGRAM);
    expect(succeed(process.execPath, "program.js")).toBe("DesignError,build,design,matrix,mcm,simulate 7,23");
    succeed(
      resolve("node_modules/.bin/tsc"),
      "--noEmit",
      "--strict",
      "--checkJs",
      "--module",
      "nodenext",
      "program.js",
    );

    const server = spawn(command, ["studio", "--port", "0"], { cwd });
    const [address] = /http:\S+/.exec(await once(server.stdout, "data"));
    const page = await fetch(address).then((response) => response.text());
    server.kill();
    expect(page).toContain("<title>Tapsmith</title>");
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
});
