export {
  type Bank,
  dcLeakage,
  FILTER_NAMES,
  isOrthogonal,
  isWholeSampleSymmetric,
  paddedBank,
  reconstructionError,
  withoutEndZeros,
} from "./bank.ts";
export type { Complex } from "./complex.ts";
export {
  COMPLEX_METHODS,
  type ComplexMethod,
  type ComplexTransform,
  complexTransform,
  type HalfDelay,
  type ShiftVariance,
  shiftVariance,
} from "./complex-transforms.ts";
export { DUAL_TREE_BANKS, dualTreeBank, dualTreeNames } from "./dual-tree.ts";
export { WAVELET_FAMILIES, WAVELET_NAMES, zeroSplitOf } from "./families.ts";
export {
  bandSplit,
  codingGainDb,
  errorResponses,
  type FilterZeros,
  filterZeros,
  treeFilters,
  vanishingMoments,
  type WaveletFunctions,
  waveletFunctions,
} from "./figures.ts";
export { halfBandZeros, MAX_HALF_BAND_ORDER, type ZeroSplit } from "./half-band.ts";
export { type FirstPass, type ImageBand, imageBands, imageLines, levelSizes, liftImage, unliftImage } from "./image.ts";
export { type ImageLevelSpans, imageForwardSpans, imageInverseSpans, imageRoundTripBound } from "./image-bounds.ts";
export { hasLattice, type Lattice, latticeAngles } from "./lattice.ts";
export { type LatticePass, latticePass, latticePeaks, latticeRoundTripBound, passGrowth } from "./lattice-pass.ts";
export { type Lifting, type LiftingStep, lift, liftingReach, stepSources, targetLane, unlift } from "./lifting.ts";
export {
  forwardSpans,
  inverseSpans,
  type LevelSpans,
  liftedLengths,
  roundTripBound,
  type Span,
  shortened,
} from "./lifting-bounds.ts";
export { BANK_ERRORS, type BankErrors, bankErrors, limitsUsed, quantiseBank, roundedBank } from "./quantise.ts";
export {
  asIntegers,
  bankOf,
  constantsOf,
  type Form,
  inForm,
  isLossless,
  mapConstants,
  type Structure,
  type StructureOf,
  type Taps,
} from "./structure.ts";
export {
  BOUNDARIES,
  type Boundary,
  bandNames,
  decompose,
  extendedIndex,
  levelLengths,
  reconstruct,
} from "./transform.ts";
export { treeRoundTripBound, treeSpans } from "./tree-bounds.ts";
export { areaOf, mergeTrees, splitTrees, type Trees, treeLines, windowPlaces } from "./trees.ts";
export { type CustomWavelet, defineWavelet, type WaveletSpec } from "./wavelet.ts";
