import { DISTRIBUTED_STRIPS, distributedTrees, modeBanks } from "@tapsmith/cores";
import type { Taps } from "@tapsmith/dsp";
import { frameSoftware } from "../frame-software.ts";
import { framed } from "../framed.ts";
import type { DwtModel, Generated } from "../model.ts";
import { limitFrames } from "../stimulus.ts";
import { stripModel } from "../strips/model.ts";
import { withModes } from "./modes.ts";
import { periodicSources } from "./software.ts";
import { INVERSE_FACT, type Periodic, periodicLengths, periodicTransform } from "./transform.ts";

const ORDER_SOURCES = {
  python: "ORDER = [j for j in range(1, LEVELS) for _ in range(LENGTHS[j])] + [0, LEVELS] * LENGTHS[LEVELS]",
  c: `static int band_at(int k) {
    int level = 1;
    while (level < LEVELS && k >= LENGTHS[level]) k -= LENGTHS[level++];
    return level < LEVELS || k % 2 ? level : 0;
}`,
};

/** Each limit frame twice, for the two modes. */
function benchSamples({ request, core }: Generated<Taps>): bigint[] {
  const frames = limitFrames(request);
  // The bench takes the rate from the last three quarters of the frames, within 5 %, and misses the last one's pause.
  const least = Math.max(8, 28 * (1 - 1 / core.clocksPerInput), 2 * frames.length);
  return Array.from({ length: 4 * Math.ceil(least / 4) }, (_, k) => frames[(k >> 1) % frames.length]).flat();
}

function planeModel(generated: Generated<Taps>): DwtModel {
  const { request, ideal, settings } = generated;
  const [modes, exact] = [request.structure, ideal].map((own) => distributedTrees(request, own));
  const { simulatedMode } = settings;
  return stripModel(generated, { shape: DISTRIBUTED_STRIPS, modes, exact, simulatedMode, suffixes: [""] });
}

export function distributedModel(generated: Generated<Taps>): DwtModel {
  if (generated.request.size.length === 2) return planeModel(generated);
  const { request, core, ideal, settings } = generated;
  const { levels } = request;
  const [length, ...counts] = periodicLengths(request);
  const banks = modeBanks(request.structure);
  const layout = counts.flatMap((count, k) =>
    Array.from({ length: count }, () => (k + 1 < levels ? k + 1 : [0, levels])).flat(),
  );
  const periodic: Periodic = {
    ...{ banks, ahead: 0, layout, orderSources: ORDER_SOURCES },
    order: `level by level from the finest, each band from its sample 0 on. Level ${levels} gives a and d by turns`,
  };
  const sources = periodicSources(generated, periodic);
  const modes = [ideal, banks[1]].map((exact, mode) =>
    framed(generated, { ...periodicTransform(request, periodic, mode, exact), sources }),
  );
  const model = withModes(modes, settings.simulatedMode, length);
  return {
    ...model,
    facts: [...model.facts, INVERSE_FACT],
    behaviour: { ...model.behaviour, worstCase: () => limitFrames(request).flat() },
    stimulus: () => benchSamples(generated),
    files: () => frameSoftware(request, core, [length + 1, layout.length], sources),
  };
}
