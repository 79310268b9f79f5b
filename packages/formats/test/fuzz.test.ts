import { readdirSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { FormatError, readCoefficients } from "../src/index.ts";
import { REFUSALS, SAMPLES } from "./samples.ts";
import { fixture } from "./support.ts";

const FILES = [
  ...[...Object.values(SAMPLES).flat(), ...REFUSALS].map(([, text]) => Buffer.from(text)),
  ...readdirSync(new URL("fixtures", import.meta.url)).map(fixture),
];

const insertion = fc.oneof(
  fc.uint8Array({ maxLength: 4 }),
  fc.constantFrom(..."\n\t ,;:\"'[]{}()=@-.0e#%", "", "99999999999", "...", "/*").map((text) => Buffer.from(text)),
);
const edit = fc.record({ at: fc.nat(), overwrite: fc.boolean(), remove: fc.nat(6), insertion });
const options = fc.record(
  { column: fc.constantFrom(0, 1, 2, 1.5, "all", "b"), width: fc.constantFrom(1, 8, 18, 64), signed: fc.boolean() },
  { requiredKeys: [] },
);

test("a damaged file gives finite values or a FormatError", () => {
  const edits = fc.array(edit, { minLength: 1, maxLength: 4 });
  const property = fc.property(
    fc.constantFrom(...FILES),
    edits,
    fc.option(options, { freq: 2 }),
    (file, edits, options) => {
      const damaged = edits.reduce((bytes, { at, overwrite, remove, insertion }) => {
        const start = at % (bytes.length + 1);
        const end = start + (overwrite ? insertion.length : remove);
        return Buffer.concat([bytes.subarray(0, start), insertion, bytes.subarray(end)]);
      }, file);
      try {
        const { values } = readCoefficients(damaged, options ?? {});
        expect(values.length > 0 && values.every(Number.isFinite)).toBe(true);
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 20_000 });
});
