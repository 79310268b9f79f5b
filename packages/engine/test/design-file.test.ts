import { describe, expect, test } from "vitest";
import { build, DesignError, openDesign, printJson, safeName } from "../src/index.ts";
import { changed, given, lowpass } from "./support/designs.ts";

async function refusal(design) {
  const error = await build(design).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(DesignError);
  return error;
}

const band = (index, key, value) => changed(lowpass, ["filter", "bands", index, key], value);

describe("bad input names its field and its mend", () => {
  test.each([
    ["overlapping bands", band(1, "from", 7000), /^filter\.bands\[1\]\.from: .*Mend/],
    ["an edge past half the rate", band(1, "to", 30000), /^filter\.bands\[1\]\.to: .*24000/],
    ["limits that no length meets", band(1, "from", 8001), /^filter\..*4096/],
    ["a misspelt key", band(0, "ripleDb", 1), /bands\[0\]\.ripleDb: .*Did you mean "rippleDb"/],
    ["a key in the wrong section", { ...lowpass, sampleRate: 1 }, /^sampleRate: .*belongs in filter/],
    ["a misspelt choice", changed(lowpass, ["output", "rounding"], "half_even"), /set output\.rounding to "half-even"/],
    [
      "a number in quotes",
      changed(lowpass, ["input", "bits"], "12"),
      /must be a number, not "12".*set input\.bits to 12/,
    ],
    ["a width out of range", changed(lowpass, ["input", "bits"], 0), /^input\.bits: .*at least 1/],
    ["a negative attenuation", band(1, "attenuationDb", -60), /attenuationDb to 60/],
    ["two limits on a band", band(1, "deviation", 0.1), /both attenuationDb and deviation/],
    ["a missing section", { name: "f" }, /^filter: This is missing/],
    ["taps that are all zero", given([0, 0]), /^filter\.taps: Every tap is 0/],
    ["a tap too wide", given([2 ** 40]), /^filter\.taps: .*32 bits/],
    ["a tap too wide for a core with no graph", given([2 ** 40], { hardware: { architecture: "mac" } }), /32 bits/],
    ["a tap near the largest double", given([1e300, 3]), /^filter\.taps: .*32 bits/],
    ["a missing matrix", { kind: "matrix" }, /^matrix: This is missing/],
    [
      "dropping every bit",
      given([3], { output: { bits: 8, droppedBits: 30 } }),
      /^output\.droppedBits: .*leaves nothing/,
    ],
    ["a newer format", { ...lowpass, version: 2 }, /^version: .*Update Tapsmith/],
    ["an unknown kind", { kind: "toString" }, /^kind: .*"fir"/],
    ["broken JSON", '{\n "name": "f"\n "filter": {} }', /^line 3: .*comma is missing/],
    ["a key given twice", '{ "name": "a",\r\n "name": "b" }', /^line 2: .*twice/],
    ["a number that is none", '{ "constants": [\nNaN] }', /^line 2: .*must be finite/],
    ["a lone backslash", '{ "name": "C:\\designs" }', /^line 1: .*backslash.*UTF-8/],
    ["full-width letters", { kind: "ｆｉｒ" }, /set kind to "fir"/],
    ["an empty file", " \n", /empty/],
    ["a list", "[1, 2]", /this is a list/],
    ["endless nesting", "[".repeat(100_000), /nested too deeply/],
    ["a prototype key", '{ "filter": { "taps": [1] }, "__proto__": {} }', /__proto__/],
  ])("%s", async (_, design, message) => {
    expect((await refusal(design)).message).toMatch(message);
  });
});

test("a file with a byte-order mark, CRLF, comments and trailing commas reads like a clean one", () => {
  const saved = '\uFEFF{\r\n // mine\r\n "filter": { "taps": [1, 2,], },\r\n}\r\n';
  expect(openDesign(saved)).toEqual({ version: 1, kind: "fir", filter: { taps: [1, 2] } });
});

test("a design opens inside a Markdown fence", () => {
  expect(openDesign('```json\r\n{ "constants": [7] }\r\n```\r\n').constants).toEqual([7]);
});

test("a design with a number out of range still opens for editing", () => {
  expect(openDesign(changed(lowpass, ["input", "bits"], 500.5)).input.bits).toBe(500.5);
});

test("printed JSON reads back, and writes integers past a double as text", () => {
  const value = {
    long: Array.from({ length: 99 }, (_, n) => (n + 1) / -7),
    nested: [{ a: null, b: 'say "x"' }],
    none: {},
  };
  expect(JSON.parse(printJson(value))).toEqual(value);
  expect(JSON.parse(printJson([5n, -(2n ** 60n)]))).toEqual([5, "-1152921504606846976"]);
});

test.each([
  ["audio_lowpass", "audio_lowpass"],
  ["Tiefpaß für 48 kHz", "Tiefpa_fur_48_kHz"],
  ["*/ $(shell id)\n`define", "shell_id_define"],
  ["../../etc", "etc"],
  ["8k", "core_8k"],
  ["Wire", "core_Wire"],
  ["aux", "core_aux"],
  ["", "core"],
])("the name %j becomes %s", (name, safe) => {
  expect(safeName(name)).toBe(safe);
});
