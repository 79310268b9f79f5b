import { readdirSync, readFileSync } from "node:fs";
import { solve } from "@tapsmith/engine";
import { expect, test } from "vitest";
import { EXAMPLES } from "../src/examples.ts";

const FOLDER = new URL("../../public/examples/", import.meta.url);

test("every example file is in the gallery", () => {
  expect(readdirSync(FOLDER).sort()).toEqual(EXAMPLES.map(({ id }) => `${id}.tapsmith.json`).sort());
});

test.each(EXAMPLES)("$id is finished: its stored choices hold, and meet its specification", async ({ id }) => {
  const text = readFileSync(new URL(`${id}.tapsmith.json`, FOLDER), "utf8");
  const { file, meetsSpec, warnings } = await solve(text);
  expect({ file, meetsSpec, warnings }).toEqual({ file: JSON.parse(text), meetsSpec: true, warnings: [] });
});
