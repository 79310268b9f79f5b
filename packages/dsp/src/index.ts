export * from "./area/index.ts";
export { checkMask } from "./check-mask.ts";
export { givenZeroWarnings } from "./design/forced-zeros.ts";
export { designFilter, type RealFilter } from "./design/index.ts";
export { MAX_TAPS } from "./design/method.ts";
export { bandsGuideRounding, type FilterSpec } from "./design/methods.ts";
export { toMinimumPhase } from "./design/minimum-phase.ts";
export { WINDOW_IDS, type WindowId } from "./design/window/shapes.ts";
export * from "./function/index.ts";
export { phaseResponse } from "./phase.ts";
export { cosPi, exp, log, log10, pow, sinPi } from "./plain-math.ts";
export * from "./quantise/index.ts";
export { magnitudeResponse, type Symmetry, symmetryOf } from "./response.ts";
export { type Band, type FieldPath, type FilterType, type Finding, type Mask, type Mend, SpecError } from "./spec.ts";
export { spectrum } from "./spectrum.ts";
export { targetsOf, unitAt } from "./target.ts";
export { TRANSFORMS, type TransformId } from "./transforms.ts";
export {
  attenuationDbToDeviation,
  deviationToAttenuationDb,
  deviationToRippleDb,
  rippleDbToDeviation,
} from "./units.ts";
export { type BandVerdict, bestGain, measure, type Verdict } from "./verdict.ts";
export * from "./wavelet/index.ts";
export { tidy } from "./wording.ts";
export { zerosOf } from "./zeros.ts";
