// Patronik and Piestrak's converters from the residues modulo 2^k, 2^n + 1 and 2^n - 1 back to binary. They work
// modulo 2^2n - 1, where a power of two is a rotation and a minus sign is a complement.
import type { Builder, Signal } from "@tapsmith/rtl";

export interface Converter {
  readonly k: number;
  readonly n: number;
  /** 2 and 4 leave the correction to the odd channels; 3 and 4 need fewer gates for the residue 2^n. */
  readonly version: 1 | 2 | 3 | 4;
  /** Added to the part of the result above its low k bits. */
  readonly offset?: bigint;
}

const modulo = (value: bigint, modulus: bigint) => ((value % modulus) + modulus) % modulus;

function isPacked({ k, n, version }: Converter): boolean {
  return version >= 3 && k % (2 * n) !== 0 && k % (2 * n) !== 2 * n - 1;
}

function correctionOf(converter: Converter): bigint {
  const { k, n, offset = 0n } = converter;
  const power = (exponent: number) => 1n << modulo(BigInt(exponent), BigInt(2 * n));
  const constant = power(-k) - 1n + power(n - 1 - k) * (1n - (1n << BigInt(n + Number(isPacked(converter)))));
  return modulo(constant + offset, (1n << BigInt(2 * n)) - 1n);
}

/** What the channels modulo 2^n + 1 and 2^n - 1 must each add to their result. */
export function channelConstants(converter: Converter): [bigint, bigint] {
  const correction = converter.version % 2 === 0 ? correctionOf(converter) << BigInt(converter.k) : 0n;
  const power = 1n << BigInt(converter.n);
  return [correction % (power + 1n), correction % (power - 1n)];
}

function bitsOf(m: Builder, word: Signal, count: number): Signal[] {
  return Array.from({ length: count }, (_, index) => m.bit(word, index));
}

function rotatedLeft(m: Builder, bits: readonly Signal[], places: number): Signal {
  const from = (index: number) => Number(modulo(BigInt(index - places), BigInt(bits.length)));
  return m.concat(bits.map((_, index) => ({ signal: bits[from(index)], width: 1 })));
}

/** The words whose sum, modulo 2^2n - 1, is the top of the result. They are only wiring and a few gates. */
function operandsOf(
  m: Builder,
  converter: Converter,
  [x1, x2, x3]: readonly Signal[],
): { slices: Signal[]; b: Signal; d: Signal } {
  const { k, n } = converter;
  const width = 2 * n;
  const rotation = n - 1 - k;
  const unsigned = (word: Signal, bits: number) => m.slice(word, 0, { width: bits, signed: false });
  const top = m.bit(x2, n);
  const notTop = m.named("x2_is_small", m.not(top));
  const gates = isPacked(converter) ? Math.max(0, (k % width) - n + 1) : n;

  const notX1 = bitsOf(m, m.named("not_x1", m.not(unsigned(x1, k))), k);
  const count = Math.ceil(k / width);
  const slices = Array.from({ length: count }, (_, slice) => {
    const bits = Array.from(
      { length: width },
      (_, at) => notX1[slice * width + ((at + n - 1) % width)] ?? m.constant(0n),
    );
    if (isPacked(converter) && slice === count - 1) [bits[n], bits[gates]] = [notTop, top];
    return m.named(`a${slice}`, rotatedLeft(m, bits, rotation));
  });

  const notLow = m.named("not_x2", m.not(unsigned(x2, n)));
  const mask = m.concat(Array.from({ length: gates }, () => ({ signal: notTop, width: 1 })));
  const masked = gates > 0 ? bitsOf(m, m.named("masked", m.and(unsigned(notLow, gates), mask)), gates) : [];
  const b = rotatedLeft(m, [...masked, ...bitsOf(m, notLow, n).slice(gates), ...bitsOf(m, x2, n)], rotation);
  return {
    slices,
    b: m.named("b", b),
    d: m.named("d", rotatedLeft(m, [...bitsOf(m, x3, n), ...bitsOf(m, x3, n)], rotation)),
  };
}

/** @param residues modulo 2^k, 2^n + 1 and 2^n - 1; the last may be all ones for zero */
export function reverseConverter(m: Builder, converter: Converter, residues: readonly Signal[]): Signal {
  const { k, n, version } = converter;
  if (k < 2 || n < 2) throw new RangeError(`The converter needs k and n of 2 or more, not ${k} and ${n}.`);
  const word = { width: 2 * n, signed: false };
  const { slices, b, d } = operandsOf(m, converter, residues);
  const correction = version % 2 === 1 ? [m.constant(correctionOf(converter))] : [];
  let [sum, carry] = [b, d];
  for (const [layer, operand] of [...correction, ...slices].entries()) {
    const majority = m.named(`majority${layer}`, m.or(m.and(sum, carry), m.and(sum, operand), m.and(carry, operand)));
    sum = m.named(`sum${layer}`, m.xor(sum, carry, operand));
    carry = m.named(`carry${layer}`, rotatedLeft(m, bitsOf(m, majority, word.width), 1));
  }
  // The carry out of the sum plus one, not of the sum, so that zero is never all ones.
  const wraps = m.named("wraps", m.not(m.less(sum, m.not(carry))));
  const high = m.named("high", m.slice(m.add(sum, carry, wraps), 0, word));
  return m.concat([
    { signal: residues[0], width: k },
    { signal: high, width: word.width },
  ]);
}
