import { expect, test } from "vitest";
import { readSignal } from "../src/index.ts";

const values = Array.from({ length: 200_000 }, (_, n) => ((n * 7919) % 60_001) - 30_000);
const file = (line, head = "", end = "\n") => Buffer.from(head + values.map(line).join(end) + end);

test.each([
  ["one column", file((x) => `${x}`), values],
  ["Windows lines after a mark", file((x) => `${x}`, "\ufeff", "\r\n"), values],
  ["an index and a header", file((x, n) => `${n},${x}`, "n,x\n"), values],
  ["decimal commas", file((x, n) => `${n};${`${x / 8}`.replace(".", ",")}`, "n;x\n"), values.map((x) => x / 8)],
  ["a comment far down", file((x, n) => (n === 150_000 ? `# note,1\n${n},${x}` : `${n},${x}`), "n,x\n"), values],
])("a long table with %s is read whole", (_, bytes, expected) => {
  expect(bytes.length).toBeGreaterThan(2 ** 20);
  const { samples } = readSignal(bytes);
  expect(samples.length).toBe(expected.length);
  expect(expected.findIndex((value, n) => value !== samples[n])).toBe(-1);
});

test("of two columns that start alike, the one asked for is read", () => {
  const bytes = file((x, n) => (n < 100_000 ? "0,0" : `${x},${-x}`), "left,right\n");
  expect(readSignal(bytes, { column: "right" }).samples.at(-1)).toBe(-values.at(-1));
});

test("a fault far down a long table is named by its line", () => {
  expect(() => readSignal(file((x, n) => (n === 190_000 ? "12x" : `${x}`)))).toThrow(/Line 190001: "12x"/);
});
