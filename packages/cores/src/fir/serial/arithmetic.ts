import { BIT, type Builder, type Clocking, rangeOf, type Signal, spanning } from "@tapsmith/rtl";
import { type Digits, lowDigit } from "../../parts/digits.ts";

/** The digits of a word or, with a sign of -1, of its opposite. */
export interface Stream {
  readonly digit: Signal;
  readonly sign: 1 | -1;
}

/** Digit-serial operators. They compute modulo the word's length, and forget each word at its end. */
export class SerialArithmetic {
  /** @param clocking whose reset also comes with each word's last step */
  constructor(
    private readonly m: Builder,
    private readonly digits: Digits,
    private readonly clocking: Clocking,
  ) {}

  /** One adder or subtractor. A minus sign that both operands have stays outside it. */
  add(name: string, ...[a, b]: [Stream, Stream]): Stream {
    const { m } = this;
    const [first, second] = a.sign >= b.sign ? [a, b] : [b, a];
    const subtracts = first.sign !== second.sign;
    const carry = this.memory(`${name}_carry_q`, BIT, subtracts ? 1n : 0n);
    const sum = m.named(`${name}_sum`, m.add(first.digit, subtracts ? m.not(second.digit) : second.digit, carry.value));
    carry.keep(m.bit(sum, this.digits.digitBits));
    return { digit: m.named(name, this.lowDigit(sum)), sign: first.sign };
  }

  /** The digits of the value itself, which takes a subtractor if the stream is of its opposite. */
  positive(name: string, stream: Stream): Signal {
    return stream.sign > 0 ? stream.digit : this.add(name, { digit: this.m.constant(0n), sign: 1 }, stream).digit;
  }

  /** Every left shift of a word up to the longest, from one chain of as many flip-flops. */
  shifter(name: string, digit: Signal, longest: number): (shift: number) => Signal {
    if (longest === 0) return () => digit;
    const { m } = this;
    const { digitBits } = this.digits;
    const earlier = this.memory(`${name}_shift_q`, rangeOf({ width: longest, signed: false }));
    const window = m.concat([
      { signal: earlier.value, width: longest },
      { signal: digit, width: digitBits },
    ]);
    earlier.keep(m.shiftRight(window, digitBits));
    return (shift) => m.slice(window, longest - shift, { width: digitBits, signed: false });
  }

  /** Aksoy's sequential multiplier: each digit selects a multiple of the constant, and an accumulator gathers them. */
  times(name: string, digit: Signal, constant: bigint): Signal {
    const { m } = this;
    const { digitBits } = this.digits;
    const multiples = Array.from({ length: 2 ** digitBits }, (_, factor) => constant * BigInt(factor));
    const multiple = m.memory(`${name}_multiples`, multiples.length, spanning(...multiples), multiples).read(digit);
    const rest = this.memory(`${name}_rest_q`, { min: 0n, max: constant - 1n });
    const sum = m.named(`${name}_sum`, m.add(rest.value, multiple));
    rest.keep(m.shiftRight(sum, digitBits));
    return m.named(name, this.lowDigit(sum));
  }

  private lowDigit(word: Signal): Signal {
    return lowDigit(this.m, word, this.digits.digitBits);
  }

  /** What one digit leaves for the next. A word of one digit leaves nothing. */
  private memory(name: string, range: Signal["range"], initial = 0n): { value: Signal; keep(next: Signal): void } {
    if (this.digits.count === 1) return { value: this.m.constant(initial), keep() {} };
    const value = this.m.register(name, range, { initial });
    return { value, keep: (next) => value.drive(next, this.clocking) };
  }
}
