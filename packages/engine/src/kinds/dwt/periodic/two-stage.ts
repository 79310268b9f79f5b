import { twoStageOrder } from "@tapsmith/cores";
import type { Taps } from "@tapsmith/dsp";
import { fillLines } from "../../../design/print-json.ts";
import { framed } from "../framed.ts";
import type { DwtModel, Generated } from "../model.ts";
import { periodicSources } from "./software.ts";
import { INVERSE_FACT, type Periodic, periodicTransform } from "./transform.ts";

export function twoStageModel(generated: Generated<Taps>): DwtModel {
  const { request, ideal } = generated;
  const taps = request.structure.decLo.length;
  const layout = twoStageOrder(request);
  const listed = (indent: string) => `\n${indent}    ${fillLines(layout).join(`,\n${indent}    `)},\n${indent}`;
  const periodic: Periodic = {
    banks: [request.structure],
    ahead: taps / 2 - 1,
    layout,
    order:
      "as the schedule makes them, the same in every frame, and each band from its sample 0 on. Sample i of a level " +
      `comes from samples 2i to 2i + ${taps - 1} of the level before`,
    orderSources: {
      python: `ORDER = [${listed("")}]`,
      c: `static int band_at(int k) {\n    static const char order[MOST_OUTPUTS] = {${listed("    ")}};\n    return order[k];\n}`,
    },
  };
  const sources = periodicSources(generated, periodic);
  const model = framed(generated, { ...periodicTransform(request, periodic, 0, ideal), sources });
  return { ...model, facts: [...model.facts, INVERSE_FACT] };
}
