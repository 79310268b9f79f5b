import { type Builder, contains, type Range, type Scaled, type Signal, union } from "@tapsmith/rtl";
import { unscaled } from "../shell.ts";

/** Arithmetic modulo 2^bits plus an excess of -1, 0 or 1. */
export class Channel {
  readonly modulus: bigint;

  constructor(
    readonly name: string,
    readonly bits: number,
    private readonly excess: -1 | 0 | 1,
  ) {
    this.modulus = (1n << BigInt(bits)) + BigInt(excess);
  }

  /** What `reduced` gives. */
  get residues(): Range {
    return { min: 0n, max: this.excess < 0 ? this.modulus : this.modulus - 1n };
  }

  get label(): string {
    return `2^${this.bits}${["-1", "", "+1"][this.excess + 1]}`;
  }

  residue(constant: number): bigint {
    return ((BigInt(constant) % this.modulus) + this.modulus) % this.modulus;
  }

  /** The residue of least magnitude, which has the cheapest product. */
  centred(constant: number): number {
    const residue = this.residue(constant);
    return Number(2n * residue > this.modulus ? residue - this.modulus : residue);
  }

  /** Short terms with the residue of a value: each further `bits` of it count once more, not at all, or negated. */
  folded(m: Builder, { signal, shift, sign }: Scaled): Scaled[] {
    const word = shift > 0 ? m.shiftRight(signal, -shift) : signal;
    const slices = Math.ceil(word.width / this.bits);
    if (slices === 1) return [{ ...unscaled(word), sign }];
    return Array.from({ length: this.excess === 0 ? 1 : slices }, (_, index): Scaled => {
      const low = index * this.bits;
      const slice =
        index < slices - 1 ? m.slice(word, low, { width: this.bits, signed: false }) : m.shiftRight(word, low);
      return { ...unscaled(slice), sign: this.excess > 0 && index % 2 === 1 ? (sign > 0 ? -1 : 1) : sign };
    });
  }

  /** A sum that has the right residue, and is at most a few bits too wide. */
  add(m: Builder, terms: readonly Scaled[]): Signal {
    const sum = m.sum(terms);
    return this.excess === 0 && sum.width > this.bits ? m.slice(sum, 0, { width: this.bits, signed: false }) : sum;
  }

  /** The residue itself. Modulo 2^n - 1, all ones may stand for zero. */
  reduced(m: Builder, name: string, terms: readonly Scaled[]): Signal {
    const { modulus } = this;
    if (this.excess === 0) return m.named(name, m.slice(m.sum(terms), 0, { width: this.bits, signed: false }));
    const final = this.residues;
    const near: Range = { min: -modulus, max: final.max + modulus };
    let value = m.sum(terms);
    while (!contains(near, value.range)) value = m.sum(this.folded(m, unscaled(m.named(`${name}_wide`, value))));
    const moved = (by: bigint) =>
      m.sum([unscaled(value), { ...unscaled(m.constant(modulus)), sign: by > 0n ? 1 : -1 }]);
    if (value.range.min < 0n) {
      value = m.named(`${name}_signed`, value);
      const { max } = union(value.range, final);
      value = m.mux(m.bit(value, value.width - 1), moved(1n), value, { min: 0n, max });
    }
    if (value.range.max > final.max) {
      value = m.named(`${name}_near`, value);
      value = m.mux(m.less(m.constant(final.max), value), moved(-1n), value, final);
    }
    return m.named(name, value);
  }
}
