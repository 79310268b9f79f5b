// The commands, flags and exports that releases have promised. Lines may be added here, and never changed or taken out.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as library from "../../engine/src/library/index.ts";
import { program } from "../src/program.ts";

const SEARCH =
  "--objective= --max-depth= --input-bits= --adder-inputs= --digit-bits= --algorithm= --seed= --effort= --time= --json";

/** `=` marks a flag that takes a value, and `!` one that is required. */
const COMMANDS = {
  studio: "--port=",
  design: "design --json",
  build: "design --out=! --force --json",
  simulate: "design --input=! --column= --fit --out= --vcd= --force --json",
  explore: "design --target= --sample-rate= --clock= --out= --force --json",
  mcm: `constant... ${SEARCH}`,
  matrix: `file ${SEARCH} --variable= --width= --row-error= --column-error=`,
  import: "file --column= --width= --unsigned --out= --kind= --force --json",
};
const VALUES = ["DesignError", "build", "design", "matrix", "mcm", "simulate"];
const TYPES = [
  ...["DesignSource", "FilterDesign", "FpgaEstimate", "Manifest", "Bundle", "Simulation", "Term", "AdderGraph"],
  ...["McmOptions", "McmResult", "MatrixOptions", "MatrixResult"],
];

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const MANUAL = read("../../../docs/command-line.md");

const usageOf = ({ registeredArguments, options }) =>
  [
    ...registeredArguments.map((argument) => argument.name() + (argument.variadic ? "..." : "")),
    ...options.map(({ long, required, mandatory }) => long + (required ? "=" : "") + (mandatory ? "!" : "")),
  ].join(" ");

test("the commands and their flags are those that were promised", () => {
  expect(Object.fromEntries(program.commands.map((command) => [command.name(), usageOf(command)]))).toEqual(COMMANDS);
});

test("the library's values and types are those that were promised", () => {
  expect(Object.keys(library).sort()).toEqual(VALUES);
  const declared = read("../../engine/src/library/api.d.ts").matchAll(/^(?:export )?(?:declare )?[a-z]+ (\w+)/gm);
  expect(Array.from(declared, ([, name]) => name).sort()).toEqual([...VALUES, ...TYPES].sort());
});

test("the manual names every flag and export", () => {
  const names = [
    ...Object.values(COMMANDS)
      .join(" ")
      .match(/--[\w-]+/g),
    ...VALUES,
    ...TYPES,
  ];
  expect(names.filter((name) => !new RegExp(`[\` []${name}[\` (]`).test(MANUAL))).toEqual([]);
});

test.each([
  ["a design", () => library.build({ filter: 7 })],
  ["samples", () => library.simulate({ filter: { taps: [3] }, input: { bits: 4 } }, [100])],
  ["constants", () => library.mcm([0.5])],
  ["a time", () => library.mcm([7], { time: -1 })],
  ["an option", () => library.matrix([[1]], { efort: 1 })],
])("bad input in %s is a DesignError", async (_, call) => {
  await expect(call()).rejects.toBeInstanceOf(library.DesignError);
});
