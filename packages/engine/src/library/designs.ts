import { makeBundle } from "../bundle/bundle.ts";
import { describeProblem, refuse } from "../design/problems.ts";
import { checkDesign } from "../design/read.ts";
import { waveletDesign } from "../kinds/dwt/wavelet.ts";
import { toProblem } from "../kinds/fir/filter/mask.ts";
import { realFilter } from "../kinds/fir/filter/real-filter.ts";
import { realise, solve } from "../kinds/solve.ts";
import { exactSource } from "../simulation/samples.ts";
import { simulateHardware } from "../simulation/simulate.ts";
import type * as Api from "./api.d.ts";

export const design: typeof Api.design = async (source) => {
  const checked = checkDesign(source).design;
  if (checked.kind === "dwt") return waveletDesign(checked);
  if (checked.kind !== "fir") refuse(["kind"], `A "${checked.kind}" design has no filter to design. Build it instead.`);
  const { taps, converged, verdict, warnings, settled = {} } = realFilter(checked.filter);
  const findings = warnings.map((warning) => describeProblem(toProblem(checked.filter, warning)));
  return { taps, ...verdict, converged, settled, warnings: findings };
};

export const build: typeof Api.build = async (source) => makeBundle(await solve(source));

export const simulate: typeof Api.simulate = async (source, samples) => {
  const hardware = realise(await solve(source));
  return simulateHardware(hardware, exactSource(samples, hardware.core.input));
};
