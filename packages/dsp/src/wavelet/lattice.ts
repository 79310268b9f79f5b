import { cosPi, sinPi } from "../plain-math.ts";
import { SpecError } from "../spec.ts";
import { absoluteSum, type Bank, isOrthogonal, modulated, scaledBy } from "./bank.ts";
import { asGiven, madeExact } from "./exact-bank.ts";
import { over, type Precise, times, toNumber } from "./precise.ts";

/**
 * The lattice of an orthogonal bank, after Kim, Lee, Isshiki and Kunieda. From u = x[2n] and v = x[2n-1], each section
 * makes (u - alpha v, alpha u + v), and v waits one pair between sections. Then `gain * v` is decLo's output, and
 * `gain * u` is that of decLo reversed with its odd taps negated, which is minus PyWavelets' decHi.
 */
export interface Lattice {
  readonly form: "lattice";
  readonly alphas: readonly number[];
  readonly gain: number;
  /** What the inverse multiplies by: `gain` again, until they are quantised. */
  readonly inverseGain: number;
}

const ORTHOGONAL = 1e-3;

/** The factor by which the sections multiply a signal's energy. */
export const latticeEnergy = (alphas: readonly number[]): number => alphas.reduce((all, a) => all * (1 + a * a), 1);

export function latticeBank({ alphas, gain, inverseGain }: Lattice): Bank {
  let [upper, lower] = [
    [1, 0],
    [0, 1],
  ];
  for (const [section, alpha] of alphas.entries()) {
    const [u, v] = section === 0 ? [upper, lower] : [upper.concat(0, 0), [0, 0].concat(lower)];
    upper = u.map((tap, k) => tap - alpha * v[k]);
    lower = u.map((tap, k) => alpha * tap + v[k]);
  }
  return {
    decLo: scaledBy(lower, gain),
    decHi: scaledBy(upper, -gain),
    recLo: scaledBy(lower.toReversed(), inverseGain),
    recHi: scaledBy(upper.toReversed(), -inverseGain),
  };
}

/** Any angles reconstruct. Those that add up to 45 degrees also keep DC out of the high band. */
export function latticeFromAngles(degrees: readonly number[]): Lattice {
  const upright = degrees.findIndex((angle) => Math.abs(cosPi(angle / 180)) < 1e-4);
  if (upright >= 0) {
    const message = `A section multiplies by the tangent of its angle, which is too large at ${degrees[upright]} degrees.`;
    throw new SpecError({ path: [upright], message });
  }
  const gain = degrees.reduce((all, angle) => all * cosPi(angle / 180), 1);
  const alphas = degrees.map((angle) => sinPi(angle / 180) / cosPi(angle / 180));
  return { form: "lattice", alphas, gain, inverseGain: gain };
}

/** For display: `Math.atan` may differ in its last bit between machines. */
export function latticeAngles({ alphas, gain }: Lattice): number[] {
  return alphas.map((alpha, section) => (Math.atan(alpha) * 180) / Math.PI + (section === 0 && gain < 0 ? 180 : 0));
}

function peeled(lowPass: readonly Precise[]): Lattice {
  let lower = [...lowPass];
  let upper = lower.toReversed().map((tap, k) => (k % 2 ? -tap : tap));
  const gain = toNumber(upper[0]);
  const alphas: number[] = [];
  while (lower.length > 0) {
    const [u, v, alpha] = [upper, lower, over(lower[0], upper[0])];
    alphas.unshift(toNumber(alpha));
    upper = u.map((tap, k) => tap + times(alpha, v[k])).slice(0, -2);
    lower = v.map((tap, k) => tap - times(alpha, u[k])).slice(2);
  }
  return { form: "lattice", alphas, gain, inverseGain: 1 / (gain * latticeEnergy(alphas)) };
}

/** Whether `factorLattice` takes a bank. */
export function hasLattice(bank: Bank): boolean {
  return isOrthogonal(bank, ORTHOGONAL * absoluteSum(bank.decLo));
}

/** The lattice of an orthogonal bank. Zeros that pad the end of its low-pass move to the start. */
export function factorLattice(bank: Bank): Lattice {
  if (!hasLattice(bank)) throw new SpecError({ path: [], message: "Only an orthogonal bank has a lattice." });
  const padding = bank.decLo.length - 1 - bank.decLo.findLastIndex((tap) => tap !== 0);
  const decLo = bank.decLo.map((_, k) => bank.decLo[k - padding] ?? 0);
  const flipped = { ...bank, decLo, decHi: modulated(decLo.toReversed()) };
  const miss = (lattice: Lattice) => absoluteSum(latticeBank(lattice).decLo.map((tap, k) => tap - decLo[k]));
  const first = peeled(asGiven(flipped)[0]);
  const lattice = miss(first) < 1e-13 ? first : peeled(madeExact(flipped)[0]);
  if (miss(lattice) < 10 * ORTHOGONAL * absoluteSum(decLo)) return lattice;
  throw new SpecError({
    path: [],
    message: "No lattice was found that gives this bank. Give its taps to more digits.",
  });
}
