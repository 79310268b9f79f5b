// The most that a design or a file may hold. docs/limits.md is this table for users, and a journey tries each row.
import { MAX_CONSTANT_BITS, MAX_MATRIX_SIZE } from "@tapsmith/adder-graph";
import { MAX_TAPS } from "@tapsmith/dsp";
import { COEFFICIENT_LIMITS, SIGNAL_LIMITS } from "@tapsmith/formats";

export const LIMITS = {
  taps: MAX_TAPS,
  constantBits: MAX_CONSTANT_BITS,
  inputBits: 64,
  outputBits: 120,
  bands: 64,
  rateChange: 1024,
  channels: 256,
  tapsTimesChannels: 131_072,
  rateChangeTimesChannels: 16_384,
  constants: 1000,
  matrixSide: MAX_MATRIX_SIZE,
  graphNodes: 100_000,
  waveletTaps: 128,
  waveletLevels: 8,
  frameLength: 65_536,
  functionInputBits: 14,
  formulaCharacters: 500,
  nameCharacters: 200,
  nesting: 32,
  listEntries: 100_000,
  designValues: 1_000_000,
  /** Also of a share link, once it is unpacked. */
  designBytes: 2 ** 24,
  coefficientFileBytes: COEFFICIENT_LIMITS.bytes,
  /** Of an image too. */
  signalFileBytes: SIGNAL_LIMITS.bytes,
} as const;
