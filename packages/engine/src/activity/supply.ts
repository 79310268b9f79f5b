// What a lower supply would give where a slower clock allows one (Mehendale and Sherlekar, 2001). It is a long-channel
// model, in which a gate's delay goes as V / (V - Vt)^2, and FPGAs have fixed supplies.

export interface Voltages {
  readonly supply: number;
  readonly threshold: number;
}

/**
 * @param clockRatio how fast the clock must still be, against the first form's
 * @param workRatio what switches for each sample, against the first form
 * @returns the least supply, and the energy for each sample against the first form's
 */
export function scaledSupply(
  { supply, threshold }: Voltages,
  clockRatio: number,
  workRatio: number,
): { supply: number; energyRatio: number } {
  const b = 2 * threshold + (clockRatio * (supply - threshold) ** 2) / supply;
  const lowered = (b + Math.sqrt(b * b - 4 * threshold * threshold)) / 2;
  return { supply: lowered, energyRatio: workRatio * (lowered / supply) ** 2 };
}
