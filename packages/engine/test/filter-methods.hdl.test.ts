import { test } from "vitest";
import { expectConformance } from "./support/conformance.ts";
import { FILTERS } from "./support/filters.ts";

// One of each shape of taps that the methods give: antisymmetric, asymmetric, and with zeros between.
test.each(["a Hilbert transformer", "a minimum-phase low-pass", "a third-band filter"])(
  "%s is bit-exact in outside tools",
  (name) => expectConformance({ filter: FILTERS[name], input: { bits: 8 }, optimiser: { effort: 0 } }),
);
