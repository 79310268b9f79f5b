import { dualTreeBanks, dualTreeStrips, dualTrees, tableWords } from "@tapsmith/cores";
import { dualTreeNames, type Taps } from "@tapsmith/dsp";
import type { Fact } from "../../hardware.ts";
import { fractions } from "../facts.ts";
import type { DwtModel, Generated } from "../model.ts";
import { stripModel } from "./model.ts";

const BANK_LABELS = ["Tree a, level 1", "Tree b, level 1", "Tree a, later levels", "Tree b, later levels"];

const COMPLEX_BANDS = [
  "a band of tree a is the real part of a complex band, and the same band of tree b its imaginary part",
  "a tree's first letter tells its filters along the rows, and its second those down the columns. For each of HL, LH " +
    "and HH, (aa - bb) + j (ab + ba) and (aa + bb) + j (ab - ba), over the root of 2, are two oriented bands. " +
    "The first has the edges that rise to the right, except in HL and LH after level 1",
];

export function dualTreeModel(generated: Generated<Taps>): DwtModel {
  const { request, settings } = generated;
  const { size, levels } = request;
  const banks = dualTreeBanks(settings.tapBits);
  const model = stripModel(generated, {
    shape: dualTreeStrips(size.length),
    modes: [dualTrees(request, banks)],
    exact: [dualTrees(request, dualTreeBanks())],
    simulatedMode: 0,
    suffixes: dualTreeNames(size.length).map((name) => `_${name}`),
  });
  const taps = banks
    .slice(0, 2 * levels)
    .map(
      ({ decLo, decHi }, k): Fact => [BANK_LABELS[k], `low-pass ${fractions(decLo)}, high-pass ${fractions(decHi)}`],
    );
  const facts: Fact[] = [
    ...taps,
    [
      "Transform",
      "sample n of a band is the sum of taps[k] x[2n - k], wrapping around, and each sum is rounded half up",
    ],
    ["Complex bands", COMPLEX_BANDS[size.length - 1]],
    ["Tables", `${settings.tables}: ${tableWords(settings.tables)} words for each set of taps in each filter`],
  ];
  return { ...model, facts: [...facts, ...model.facts] };
}
