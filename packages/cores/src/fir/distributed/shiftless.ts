// Operands from samples that stand still, whose bits a Gray counter picks in turn.
import type { Signal } from "@tapsmith/rtl";
import { onlyWhen } from "../../parts/counter.ts";
import { digitSteps } from "../../parts/digits.ts";
import { lookUp, select } from "../../parts/select.ts";
import type { Folding } from "../folding.ts";
import type { FirTask } from "../request.ts";
import { type FirShell, unscaled } from "../shell.ts";
import { grayCode } from "./codes.ts";
import type { Operands } from "./operands.ts";

/** @param order the bit of every operand that each step takes */
export function shiftlessOperands(
  shell: FirShell,
  { rate: { channels } }: FirTask,
  { products, sign }: Folding,
  order: readonly number[],
): Operands {
  const { m, pipeline, retimer } = shell;
  m.section(`Steps: a Gray code picks the bits ${order.join(", ")} in turn, so one select line moves at a time.`);
  const { next, start, placeAtStage0 } = digitSteps(pipeline, order.length);
  const place = placeAtStage0();
  const codes = order.map((_, step) => grayCode(step));
  const picked = m.delay("pick_q", lookUp(m, "pick", next.value, codes), { enable: start.enable });

  m.section("Delay line: whole samples, which move once for each input.");
  const taking = onlyWhen(m, start, next.isFirst);
  const line = [m.delay("x_q", pipeline.samples[0], taking)];
  const longest = Math.max(...products.map(({ delay, mirror }) => mirror ?? delay));
  for (let at = 1; at <= longest * channels; at++) line.push(m.delay(`past${at}_q`, line[at - 1], taking));

  m.section("Multiplexers: one for each operand.");
  const words = products.map(({ delay, mirror }) => {
    const own = line[delay * channels];
    if (mirror === undefined) return own;
    return m.named(`pair${delay}`, m.sum([unscaled(own), { ...unscaled(line[mirror * channels]), sign }]));
  });
  const operands = words.map((word, index) => {
    const choices: Signal[] = [];
    for (const [step, bit] of order.entries()) choices[codes[step]] = m.bit(word, bit);
    return { digit: retimer.register(select(m, picked, choices), `bit${products[index].delay}`), offset: 0n };
  });
  const isSigned = words.some((word) => word.signed);
  return { operands, place, line, subtracted: isSigned ? 1n << BigInt(order.length - 1) : 0n };
}
