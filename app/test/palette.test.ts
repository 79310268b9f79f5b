import { expect, test } from "vitest";
import { matching } from "../src/palette/match.ts";

const COMMANDS = [
  { group: "Example", label: "Audio low-pass" },
  { group: "Field", label: "Band 2 attenuation" },
  { group: "Field", label: "Band 1 to" },
  { group: "Studio", label: "Download bundle" },
  { group: "My design", label: "lowest_band" },
];

test.each([
  ["", COMMANDS.map(({ label }) => label)],
  ["low", ["lowest_band", "Audio low-pass"]],
  ["LOWPASS", ["Audio low-pass"]],
  ["att 2", ["Band 2 attenuation"]],
  ["field to", ["Band 1 to"]],
  ["bundle zip", []],
])("%j finds %j", (query, labels) => {
  expect(matching(COMMANDS, query).map(({ label }) => label)).toEqual(labels);
});
