import { modeBanks } from "@tapsmith/cores";
import type { Taps } from "@tapsmith/dsp";
import type { Fact } from "../../hardware.ts";
import { frameSoftware } from "../frame-software.ts";
import { framed, inFrames } from "../framed.ts";
import type { DwtModel, Generated } from "../model.ts";
import { limitFrames } from "../stimulus.ts";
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

const MODES: Fact = [
  "Modes",
  "s_axis_tuser beside a frame's first sample chooses its bank: 0 for the taps above, and 1 for LeGall 5/3 as a " +
    "convolution, without JPEG 2000's roundings. In the software models a frame is its mode and then its samples",
];

/** 0, 1, 1, 0 over and over, so that each mode follows itself and the other. */
const benchMode = (frame: number) => ((frame + 1) >> 1) % 2;

/** Each limit frame twice, for the two modes. */
function benchSamples({ request, core }: Generated<Taps>): bigint[] {
  const frames = limitFrames(request);
  // The bench takes the rate from the last three quarters of the frames, within 5 %, and misses the last one's pause.
  const least = Math.max(8, 28 * (1 - 1 / core.clocksPerInput), 2 * frames.length);
  return Array.from({ length: 4 * Math.ceil(least / 4) }, (_, k) => frames[(k >> 1) % frames.length]).flat();
}

export function distributedModel(generated: Generated<Taps>): DwtModel {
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
  const { behaviour, facts, ...model } = modes[settings.simulatedMode];
  const withMode = (transfer: number, transfers: number, mode: number) =>
    (behaviour.sideband?.(transfer, transfers) ?? 0) + 2 * mode;
  const stimulus = () => benchSamples(generated);
  return {
    ...model,
    facts: [...facts, MODES, INVERSE_FACT],
    behaviour: {
      ...behaviour,
      sideband: (transfer, transfers) => withMode(transfer, transfers, settings.simulatedMode),
      worstCase: () => limitFrames(request).flat(),
    },
    stimulus,
    bench: {
      // After a frame's first sample tuser is wrong, as the core must ignore it.
      sideband: (transfer, transfers) =>
        withMode(transfer, transfers, benchMode(Math.floor(transfer / length)) ^ Number(transfer % length > 0)),
      model: (samples) => inFrames(samples, length, 0n).flatMap((frame, k) => modes[benchMode(k)].model(frame)),
      softwareInput: (samples) => inFrames(samples, length, 0n).flatMap((frame, k) => [BigInt(benchMode(k)), ...frame]),
    },
    files: () => frameSoftware(request, core, [length + 1, layout.length], sources),
  };
}
