// The serial operands of distributed arithmetic. Samples are offset to be unsigned, so that every digit is added alike.
import { BIT, type Signal } from "@tapsmith/rtl";
import { type Digits, lowDigit, type Place, serialInput, wordsBefore } from "../../parts/digits.ts";
import { lookUp } from "../../parts/select.ts";
import type { Folding } from "../folding.ts";
import type { FirTask } from "../request.ts";
import type { FirShell } from "../shell.ts";

export interface Operand {
  readonly digit: Signal;
  /** What the word exceeds the true operand by. */
  readonly offset: bigint;
}

/** One for each product of a folding. */
export function serialOperands(
  shell: FirShell,
  { input, rate }: FirTask,
  folding: Folding,
  digits: Digits,
): { operands: Operand[]; place: Place } {
  const { m, pipeline, retimer } = shell;
  const { digitBits, count } = digits;
  const { products, sign } = folding;
  const [sample] = pipeline.samples;
  const zero = input.signed ? 1n << BigInt(input.bits - 1) : 0n;
  const ones = (1n << BigInt(input.bits)) - 1n;
  const raw = lowDigit(m, sample, input.bits);
  const { digit, place } = serialInput(pipeline, input.signed ? m.xor(raw, m.constant(zero)) : raw, digits);
  const step = pipeline.history(0);

  const mirrors = products.flatMap(({ mirror }) => mirror ?? []);
  const complementedFrom = sign < 0 ? Math.min(...mirrors) : Infinity;
  const offsetNote = input.signed ? ` They hold x + ${zero}, which is never negative.` : "";
  const complementNote =
    complementedFrom < Infinity ? ` From past${complementedFrom} on they are complemented, to be subtracted.` : "";
  m.section(`Delay line: the samples shift through one long register.${offsetNote}${complementNote}`);
  const line = [digit];
  for (let k = 1; k <= Math.max(products[products.length - 1].delay, ...mirrors); k++) {
    let entering = line[k - 1];
    if (k === complementedFrom) {
      const masks = Array.from({ length: count }, (_, index) =>
        BigInt.asUintN(digitBits, ones >> BigInt(index * digitBits)),
      );
      entering = m.xor(entering, lookUp(m, "sample_bits", place.value, masks));
    }
    line.push(
      wordsBefore(m, `past${k}`, entering, rate.channels, digits, step, k < complementedFrom ? zero : ones - zero),
    );
  }
  if (mirrors.length === 0)
    return { operands: products.map(({ delay }) => ({ digit: line[delay], offset: zero })), place };

  m.section("Serial pre-adders. A word has room for the sum, so no carry is left over for the next.");
  const operands = products.map(({ delay, mirror }): Operand => {
    if (mirror === undefined) return { digit: retimer.register(line[delay], `centre`), offset: zero };
    const carry = count > 1 ? m.register(`pair${delay}_carry_q`, BIT) : undefined;
    const sum = m.named(`pair${delay}_sum`, m.add(line[delay], line[mirror], ...(carry ? [carry] : [])));
    carry?.drive(m.bit(sum, digitBits), step);
    return {
      digit: retimer.register(lowDigit(m, sum, digitBits), `pair${delay}`),
      offset: sign > 0 ? 2n * zero : ones,
    };
  });
  return { operands, place };
}
