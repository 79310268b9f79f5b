import { type Span, targetLane } from "@tapsmith/dsp";
import type { Signal } from "@tapsmith/rtl";
import { type Circuit, type Flow, stage, withWords } from "../parts/flow.ts";
import type { LiftingArithmetic, PlannedStep } from "./constants.ts";
import { stepWindow } from "./window.ts";

export interface LiftingCircuit extends Circuit {
  readonly arithmetic: LiftingArithmetic;
  readonly steps: readonly PlannedStep[];
  /** Whether a step has registers before and after its multiplier. */
  readonly pipelineSteps: boolean;
}

export const LANES = ["even", "odd"];

/** As in `odd[n] -= round(-0.5 even[n] - 0.5 even[n+1])`. */
function equation({ step, groups }: PlannedStep): string {
  const [target, source] = [targetLane(step), 1 - targetLane(step)].map((lane) => LANES[lane]);
  const undone = groups.some(({ sign, members }) => sign * step.taps[members[0].tap] < 0);
  const index = (offset: number) => (offset === 0 ? "n" : `n${offset > 0 ? "+" : ""}${offset}`);
  const terms = step.taps.map((tap, k) => `${tap} ${source}[${index(step.from + k)}]`);
  return `${target}[n] ${undone ? "-=" : "+="} round(${terms.join(" + ").replaceAll("+ -", "- ")})`;
}

/**
 * Runs every step on the pairs of frames of one length.
 * @param name as in `l1`, for the wires
 * @param spans what each step's result stays within
 */
export function liftPairs(circuit: LiftingCircuit, name: string, pairs: Flow, length: number, spans: readonly Span[]) {
  const { m, arithmetic, steps, pipelineSteps } = circuit;
  return steps.reduce<Flow>((input, planned, index) => {
    const { step } = planned;
    const prefix = `${name}_${planned.name.replace(" ", "")}`;
    const lane = targetLane(step);
    const byLane = ([even, odd]: readonly Signal[]) => ({ even, odd });
    m.section(`${name}, ${planned.name}: ${equation(planned)}, mirrored at the frame's ends.`);
    if (!pipelineSteps) {
      return stepWindow(circuit, prefix, input, { step, length }, (pair, read) => {
        const products = arithmetic.products(planned, arithmetic.operands(planned, read), prefix);
        return byLane(pair.with(lane, arithmetic.lifted(planned, pair[lane], products, spans[index])));
      });
    }
    const gathered = stepWindow(circuit, `${prefix}_in`, input, { step, length }, (pair, read) => ({
      ...byLane(pair),
      ...Object.fromEntries(arithmetic.operands(planned, read).map((operand, k) => [`sum${k + 1}`, operand])),
    }));
    const [even, odd, ...operands] = gathered.words;
    const products = arithmetic.products(planned, operands, prefix);
    const labels = [...LANES, ...products.map((_, k) => `product${k + 1}`)];
    const signals = products.map(({ signal }) => signal);
    const held = stage(circuit, `${prefix}_mid`, withWords(gathered, even, odd, ...signals), labels);
    const terms = products.map((product, k) => ({ ...product, signal: held.words[2 + k] }));
    const pair = held.words.slice(0, 2).with(lane, arithmetic.lifted(planned, held.words[lane], terms, spans[index]));
    return stage(circuit, prefix, withWords(held, ...pair), LANES);
  }, pairs);
}
