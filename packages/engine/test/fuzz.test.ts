// `npm run fuzz` runs this with many more rounds. FUZZ_SEED draws other cases.
import { readdirSync, readFileSync } from "node:fs";
import { FormulaError, parseFormula } from "@tapsmith/dsp";
import fc from "fast-check";
import { expect, test } from "vitest";
import { damage, fuzz } from "../../formats/test/damage.ts";
import { parseJson } from "../src/design/parse-json.ts";
import { DesignError, decodeText, openDesign, parseQuantity, readBands, realise, solve } from "../src/index.ts";
import { changed } from "./support/designs.ts";

const FOLDER = new URL("fixtures/released/", import.meta.url);
const TEXTS = readdirSync(FOLDER)
  .filter((file) => file.endsWith(".tapsmith.json"))
  .map((file) => readFileSync(new URL(file, FOLDER), "utf8"));

async function unlessRefused(read, Refusal = DesignError) {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    expect(error.message).not.toMatch(/^$|undefined|NaN|\[object Object/);
  }
}

test("damaged text opens or gives a DesignError, and what is still JSON is read as JSON.parse reads it", () =>
  fuzz(3000, damage(TEXTS).map(decodeText), async (text) => {
    await unlessRefused(() => openDesign(text));
    const [ours, theirs] = [
      await unlessRefused(() => parseJson(text)),
      await Promise.resolve(text)
        .then(JSON.parse)
        .catch(() => {}),
    ];
    if (ours !== undefined && theirs !== undefined) expect(ours).toEqual(theirs);
  }));

const pathsIn = (value) =>
  typeof value === "object" && value !== null
    ? Object.entries(value).flatMap(([key, member]) => [[key], ...pathsIn(member).map((path) => [key, ...path])])
    : [];

const oddValue = fc.oneof(
  fc.constantFrom(undefined, null, true, "", "min", "7", [], {}, [[]], [0], [0, 0]),
  fc.constantFrom(0.5, -0.25, 1e-300, 1e300, -1e300, 2 ** 31, 2 ** 53 - 1, 65, 1000),
  fc.integer({ min: -2, max: 9 }),
);

/** A released design with one value changed. Those under `chosen` are most of a file, so the rest get a turn of their own. */
const mutant = fc.constantFrom(...TEXTS.map((text) => JSON.parse(text))).chain((design) => {
  const paths = pathsIn(design);
  const path = fc.oneof(fc.constantFrom(...paths), fc.constantFrom(...paths.filter(([key]) => key !== "chosen")));
  return fc.tuple(path, oddValue).map(([at, value]) => JSON.stringify(changed(design, at, value)));
});

test("a design with an odd value gives hardware or a DesignError", () =>
  fuzz(400, mutant, async (text) => {
    await unlessRefused(async () => realise(await solve(text, { mostEffort: 0 })));
  }));

test("damaged bands give whole numbers or a DesignError", () =>
  fuzz(1000, damage(['{ "bands": { "ll1": [[1, "-2"], [3, 4]], "hl1": [[5]] }, "cycles": 9 }']), async (file) => {
    const values = Object.values((await unlessRefused(() => readBands(file))) ?? {}).flat(2);
    expect(values.filter((value) => typeof value !== "bigint")).toEqual([]);
  }));

test("a damaged formula gives a number for each x, or a FormulaError", () =>
  fuzz(2000, damage(["1 / (1 + exp(-x))", "y = np.sin(2*pi*x)**2;", "max(x, .5e0) - 2^-x"]), async (file) => {
    const value = await unlessRefused(() => parseFormula(decodeText(file)).at(0.3), FormulaError);
    expect(typeof (value ?? 0)).toBe("number");
  }));

test("a damaged quantity is finite or not read, and a plain number keeps its value", () =>
  fuzz(2000, damage(["48k", "1.2 MHz", "1e-3", "0,5", "9/16", "-120.25"]).map(decodeText), (text) => {
    const value = parseQuantity(text);
    expect(Number.isFinite(value ?? 0)).toBe(true);
    if (/^-?\d+(\.\d+)?$/.test(text)) expect(value).toBe(Number(text));
  }));
