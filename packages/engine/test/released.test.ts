// What releases have stored. These fixtures never change: a test that fails here calls for a migration.
import { readdirSync, readFileSync } from "node:fs";
import { withMemoryPorts } from "@tapsmith/rtl";
import { describe, expect, test } from "vitest";
import { DESIGN_MIGRATIONS } from "../src/design/migrations.ts";
import { build, migrated, realise, simulate, solve } from "../src/index.ts";
import { FAMILIES } from "./support/random-designs.ts";

const FOLDER = new URL("fixtures/released/", import.meta.url);
const read = (file) => JSON.parse(readFileSync(new URL(file, FOLDER), "utf8"));
const RELEASED = readdirSync(FOLDER)
  .filter((file) => file.endsWith(".tapsmith.json"))
  .map((file) => ({ file, design: read(file), ...read(file.replace(".tapsmith.", ".expected.")) }));

const typesOf = (value) =>
  typeof value === "object"
    ? Object.fromEntries(Object.entries(value).map(([key, member]) => [key, typesOf(member)]))
    : typeof value;

describe.each(RELEASED)("$file", ({ design, manifest, ports, input, output }) => {
  test("opens whole, and no choice is made again", async () => {
    const { file, warnings } = await solve(design);
    expect(file).toEqual(migrated(design, DESIGN_MIGRATIONS));
    expect(warnings.filter(({ path }) => path[0] === "chosen")).toEqual([]);
  });

  test("builds to the same ports, manifest and outputs", async () => {
    const { netlist } = realise(await solve(design)).core;
    const built = withMemoryPorts(netlist).ports.map(({ name, direction, width }) => `${direction} ${name} ${width}`);
    expect(built).toEqual(ports);

    // Estimates may improve, but keep their keys.
    const { estimate: _, generator: __, ...promised } = manifest;
    const rebuilt = (await build(design)).manifest;
    expect(rebuilt).toMatchObject(promised);
    expect(typesOf(rebuilt)).toMatchObject(typesOf(manifest));
    expect((await simulate(design, input.map(BigInt))).output).toEqual(output.map(BigInt));
  });
});

test("every kind and architecture has a fixture: scripts/record-fixture.ts adds one", () => {
  const covered = RELEASED.map(({ manifest: { kind, architecture = "" } }) => `${kind} ${architecture}`.trim());
  expect(covered).toEqual(expect.arrayContaining(FAMILIES.map(({ family }) => family)));
});

describe("migrations", () => {
  const STEPS = [
    ({ width, ...rest }) => ({ ...rest, bits: width }),
    ({ bits, ...rest }) => ({ ...rest, input: { bits } }),
  ];

  test.each([{ width: 8 }, { version: 1, width: 8 }, { version: 2, bits: 8 }, { version: 3, input: { bits: 8 } }])(
    "take %j through the steps after its version",
    (stored) => expect(migrated(stored, STEPS)).toEqual({ version: 3, input: { bits: 8 } }),
  );

  test.each([0, 1.5, 4, "1", null])("leave the unknown version %j for the reader to refuse", (version) => {
    expect(migrated({ version, width: 8 }, STEPS)).toEqual({ version, width: 8 });
  });
});
