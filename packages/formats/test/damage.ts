import fc from "fast-check";

const { FUZZ_ROUNDS = 1, FUZZ_SEED = 1 } = process.env;
/** A round of random designs takes far longer than one of these would. */
const SCALE = Math.ceil(Number(FUZZ_ROUNDS) / 5);

const insertion = fc.oneof(
  fc.uint8Array({ maxLength: 4 }),
  fc.constantFrom(..."\n\t ,;:\"'[]{}()=@-.0e#%", "", "99999999999", "...", "/*").map((text) => Buffer.from(text)),
);
const edit = fc.record({ at: fc.nat(), overwrite: fc.boolean(), remove: fc.nat(6), insertion });

function applied(bytes, { at, overwrite, remove, insertion }) {
  const start = at % (bytes.length + 1);
  const end = start + (overwrite ? insertion.length : remove);
  return Buffer.concat([bytes.subarray(0, start), insertion, bytes.subarray(end)]);
}

/** One of some files, as text or bytes, with a few bytes changed, added or taken out. */
export function damage(files) {
  return fc
    .tuple(fc.constantFrom(...files), fc.array(edit, { minLength: 1, maxLength: 4 }))
    .map(([file, edits]) => edits.reduce(applied, Buffer.from(file)));
}

/** Holds a check, which comes last, to so many seeded draws from the arbitraries before it. */
export function fuzz(cases, ...arbitrariesAndCheck) {
  const isAsync = arbitrariesAndCheck.at(-1).constructor.name === "AsyncFunction";
  const property = (isAsync ? fc.asyncProperty : fc.property)(...arbitrariesAndCheck);
  return fc.assert(property, { seed: Number(FUZZ_SEED), numRuns: cases * SCALE });
}
