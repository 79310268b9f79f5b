import { deflateSync, inflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fromFragment, toFragment } from "../src/links/link.ts";
import { readRecord } from "../src/storage/record.ts";

const DESIGN = { version: 1, kind: "constants", name: "Gauß 滤波", constants: [29, -43], input: { bits: 8 } };
// Made with Python's zlib and base64, as the manual describes. It must open in every release.
const FIRST_LINK =
  "#design=1.105.eJyrVipLLSrOzM9TslIw1FFQys7MSwEylZLz84pLEvNKipWAgnmJuakgQffE0sPzFZ7tXvJs8yKQOEKRlUK0kaWOgq6JcSxQPDOvoLQEKFatlJQJlrSorQUAS_oi0Q";

const fragmentOf = (bytes, size = bytes.length) => `#design=1.${size}.${deflateSync(bytes).toString("base64url")}`;

test("a link of version 1 opens, and ours is what the manual says", () => {
  expect(fromFragment(FIRST_LINK)).toEqual(DESIGN);
  const [head, size, data] = toFragment(DESIGN).split(".");
  const json = inflateSync(Buffer.from(data, "base64url"));
  expect([head, Number(size), JSON.parse(json)]).toEqual(["#design=1", json.length, DESIGN]);
});

test("a link survives folding, and the punctuation after it", () => {
  expect(fromFragment(`${FIRST_LINK.slice(0, 40)}\r\n ${FIRST_LINK.slice(40)}).`)).toEqual(DESIGN);
});

test("a link that is cut or changed is refused, and never read as another design", () => {
  for (let length = 8; length < FIRST_LINK.length; length++) {
    expect(() => fromFragment(FIRST_LINK.slice(0, length))).toThrow(/damaged/);
  }
  const place = fc.integer({ min: 8, max: FIRST_LINK.length - 1 });
  const outcomeOf = (fragment) => {
    try {
      return JSON.stringify(fromFragment(fragment));
    } catch (error) {
      return /damaged|newer/.test(error.message) ? "refused" : error.message;
    }
  };
  fc.assert(
    fc.property(place, fc.constantFrom(..."Az09-_"), (at, letter) => {
      const changed = FIRST_LINK.slice(0, at) + letter + FIRST_LINK.slice(at + 1);
      expect(["refused", JSON.stringify(DESIGN)]).toContain(outcomeOf(changed));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("a link that would unpack to too much is refused, whatever size it states", () => {
  const padded = Buffer.from(JSON.stringify(DESIGN).padEnd(2 ** 24 + 1));
  expect(() => fromFragment(fragmentOf(padded))).toThrow(/limit of 16 MiB/);
  expect(() => fromFragment(fragmentOf(padded, 1000))).toThrow(/damaged/);
});

test("a newer link, design or record says so", () => {
  const newer = { ...DESIGN, version: 2 };
  expect(() => fromFragment("#design=2.anything at all")).toThrow(/newer Tapsmith/);
  expect(() => fromFragment(fragmentOf(Buffer.from(JSON.stringify(newer))))).toThrow(/newer format/);
  expect(() => readRecord({ version: 2 })).toThrow(/newer Tapsmith/);
  expect(() => readRecord({ version: 1, design: newer })).toThrow(/newer format/);
});

test("a record of version 1 opens with its text, and with values that are in error", () => {
  const design = { ...DESIGN, constants: [1.5], input: { bits: 99 }, optimiser: { adderInputs: 7, maxDepth: -1 } };
  expect(readRecord({ version: 1, savedAt: 0, design, draft: '{ "na' })).toEqual({ design, draft: '{ "na' });
});

test.each([null, "text", [], { version: 1 }, { design: DESIGN }, { version: 1, design: DESIGN, draft: 3 }])(
  "%j is a damaged record",
  (stored) => expect(() => readRecord(stored)).toThrow(/damaged/),
);
