// The serial operands of distributed arithmetic. Samples are offset to be unsigned, so that every digit is added alike.
import { BIT, type Signal } from "@tapsmith/rtl";
import { type Digits, lowDigit, type Place, serialInput, wordRegister } from "../../parts/digits.ts";
import { lookUp } from "../../parts/select.ts";
import type { Folding } from "../folding.ts";
import type { FirTask } from "../request.ts";
import type { FirShell } from "../shell.ts";
import { negativeBits } from "./codes.ts";

interface Operand {
  readonly digit: Signal;
  /** What the word exceeds the true operand by. */
  readonly offset: bigint;
}

export interface Operands {
  /** One for each product of a folding. */
  readonly operands: readonly Operand[];
  readonly place: Place;
  /** A bit for each digit whose look-ups are subtracted. */
  readonly subtracted: bigint;
  /** The registers that hold the samples. */
  readonly line: readonly Signal[];
}

/** @param signs of a nega-binary code, which is the offset sample with its negative bits inverted */
export function serialOperands(
  shell: FirShell,
  { input, rate }: FirTask,
  folding: Folding,
  digits: Digits,
  signs?: string,
): Operands {
  const { m, pipeline, retimer } = shell;
  const { digitBits, count } = digits;
  const { products, sign } = folding;
  const [sample] = pipeline.samples;
  const inverted = signs ? negativeBits(signs) : 0n;
  const zero = signs || !input.signed ? inverted : 1n << BigInt(input.bits - 1);
  const bits = signs?.length ?? input.bits;
  const ones = (1n << BigInt(bits)) - 1n;
  const raw = lowDigit(m, signs ? m.add(sample, m.constant(zero)) : sample, bits);
  const { digit, place } = serialInput(pipeline, zero > 0n ? m.xor(raw, m.constant(zero)) : raw, digits);
  const digitsOf = (name: string, word: bigint) =>
    lookUp(
      m,
      name,
      place.value,
      Array.from({ length: count }, (_, index) => BigInt.asUintN(digitBits, word >> BigInt(index * digitBits))),
    );
  const step = pipeline.history(0);

  const mirrors = products.flatMap(({ mirror }) => mirror ?? []);
  const complementedFrom = sign < 0 ? Math.min(...mirrors) : Infinity;
  const offsetNote = signs
    ? ` They are in a nega-binary code, whose bits weigh ${signs} from the top.`
    : input.signed
      ? ` They hold x + ${zero}, which is never negative.`
      : "";
  const complementNote =
    complementedFrom < Infinity ? ` From past${complementedFrom} on they are complemented, to be subtracted.` : "";
  m.section(`Delay line: the samples shift through one long register.${offsetNote}${complementNote}`);
  const [past, line]: Signal[][] = [[digit], []];
  for (let k = 1; k <= Math.max(products[products.length - 1].delay, ...mirrors); k++) {
    let leaving = k === complementedFrom ? m.xor(past[k - 1], digitsOf("sample_bits", ones)) : past[k - 1];
    const initial = (k < complementedFrom ? zero : ones - zero) ^ inverted;
    for (let channel = 1; channel <= rate.channels; channel++) {
      const name = channel < rate.channels ? `past${k}_d${channel}_q` : `past${k}_q`;
      line.push(wordRegister(m, name, leaving, digits, step, initial));
      leaving = lowDigit(m, line[line.length - 1], digitBits);
    }
    past.push(leaving);
  }
  if (mirrors.length === 0) {
    const operands = products.map(({ delay }) => ({ digit: past[delay], offset: zero ^ inverted }));
    return { operands, place, line, subtracted: inverted };
  }

  m.section("Serial pre-adders. A word has room for the sum, so no carry is left over for the next.");
  // Only bits that all weigh positively can be added, so a nega-binary code is undone first.
  const negative = inverted > 0n ? digitsOf("negative", inverted) : undefined;
  const plain = (delay: number) => (negative ? m.xor(past[delay], negative) : past[delay]);
  const operands = products.map(({ delay, mirror }): Operand => {
    if (mirror === undefined) return { digit: retimer.register(plain(delay), `centre`), offset: zero };
    const carry = count > 1 ? m.register(`pair${delay}_carry_q`, BIT) : undefined;
    const sum = m.named(`pair${delay}_sum`, m.add(plain(delay), plain(mirror), ...(carry ? [carry] : [])));
    carry?.drive(m.bit(sum, digitBits), step);
    return {
      digit: retimer.register(lowDigit(m, sum, digitBits), `pair${delay}`),
      offset: sign > 0 ? 2n * zero : ones,
    };
  });
  return { operands, place, line, subtracted: 0n };
}
