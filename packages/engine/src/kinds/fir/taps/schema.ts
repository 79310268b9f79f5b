import { z } from "zod";
import { LIMITS } from "../../../design/limits.ts";
import { basis, explained } from "../../../design/sections.ts";

const MAX_TAP = 2 ** LIMITS.constantBits - 1;

const tap = z.int().min(-MAX_TAP).max(MAX_TAP);

export const coefficientsSection = z
  .strictObject({
    bits: explained(
      "Coefficient width",
      "The most signed bits that a tap may have. Left out, whatever suits the bands, or 16 where they set no limit.",
      z.int().min(2).max(LIMITS.constantBits).optional(),
    ),
    search: explained(
      "Choice of taps",
      "area searches taps, gain and length for the least hardware that meets the bands; round only rounds the real " +
        "taps. Left out, area wherever the bands give limits.",
      z.enum(["area", "round"]).optional(),
    ),
    cost: explained(
      "Minimise",
      "What the search for taps counts: the adder and register bits of the chosen architecture, or the number of " +
        "adders in the whole filter. toggles counts bits, and then spends what margin is left on taps that toggle " +
        "less on their way to a multiply-accumulate core's multipliers.",
      z.enum(["bits", "adders", "toggles"]).default("bits"),
    ),
    gain: explained(
      "Gain",
      'What the integer taps are divided by to meet the bands: "free", "power-of-two", or a range as { "from", "to" }. ' +
        "Left out, a power of two if the output keeps full scale or there are no bands, and otherwise free.",
      z
        .union([
          z.enum(["free", "power-of-two"]),
          z.strictObject({ from: z.number().positive(), to: z.number().positive() }),
        ])
        .optional(),
    ),
    effort: explained(
      "Tap effort",
      "How long to search for taps, in steps worth about a second for every ten taps. 0 only rounds. Left out, the " +
        "optimiser's effort.",
      z.number().min(0).max(10_000).optional(),
    ),
    locked: explained(
      "Locked taps",
      "Integers that the search must keep, with null for each other tap. The list is centred on the filter's middle.",
      z.array(tap.nullable()).min(1).max(LIMITS.taps).optional(),
    ),
  })
  .prefault({});

export const chosenCoefficients = z.strictObject({
  basis,
  taps: explained("Taps", "The integer taps that are built.", z.array(tap).min(1).max(LIMITS.taps)),
  gain: explained("Gain", "The response of the taps divided by this is what meets the bands.", z.number().positive()),
});
