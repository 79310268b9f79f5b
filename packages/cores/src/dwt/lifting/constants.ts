// A lifting bank's constants, as the blocks that the engine finds adders for and as the arithmetic that uses them.
import { asIntegers, type Lifting, type LiftingStep, type Span } from "@tapsmith/dsp";
import type { Builder, Scaled, Signal } from "@tapsmith/rtl";
import type { ConstantBlock, Direction } from "../architecture.ts";
import type { BlockMultipliers } from "../parts/multipliers.ts";
import { halfOf, narrowed, plusRounded } from "../parts/words.ts";

/** Taps of one size, whose samples are added first and then multiplied once. */
interface TapGroup {
  readonly block: ConstantBlock;
  /** The block's constant times 2 to this is the size of the taps, over the step's power of two. */
  readonly shift: number;
  readonly sign: 1 | -1;
  readonly members: readonly { readonly tap: number; readonly sign: 1 | -1 }[];
}

/** A step as it is run in one direction: its lane gains `floor((products + offset) / 2^shift)`. */
export interface PlannedStep {
  readonly name: string;
  readonly step: LiftingStep;
  readonly groups: readonly TapGroup[];
  readonly shift: number;
  readonly offset: bigint;
}

const signOf = (value: number) => (value < 0 ? -1 : 1);

function planStep(step: LiftingStep, name: string, direction: Direction): PlannedStep {
  const { shift } = asIntegers(step.taps);
  const sizes = [...new Set(step.taps.map(Math.abs))].filter((size) => size !== 0);
  const groups = sizes.map((size, index): TapGroup => {
    const taps = [...step.taps.keys()].filter((tap) => Math.abs(step.taps[tap]) === size);
    const first = step.taps[taps[0]];
    const own = asIntegers([size]);
    return {
      block: { name: sizes.length > 1 ? `${name}.${index + 1}` : name, constants: own.integers },
      shift: shift - own.shift,
      sign: signOf(direction === "forward" ? first : -first),
      members: taps.map((tap) => ({ tap, sign: signOf(step.taps[tap] * first) })),
    };
  });
  // Taking away a sum rounded one way is adding its negative rounded the other way.
  const tiesUp = (step.ties !== "down") === (direction === "forward");
  return { name, step, groups, shift, offset: halfOf(shift) - (tiesUp || shift === 0 ? 0n : 1n) };
}

/** The steps in the order in which a direction runs them. */
export function planSteps({ steps }: Lifting, direction: Direction): PlannedStep[] {
  const planned = steps.map((step, index) => {
    const number = steps.slice(0, index + 1).filter(({ kind }) => kind === step.kind).length;
    return planStep(step, `${step.kind} ${number}`, direction);
  });
  return direction === "forward" ? planned : planned.reverse();
}

export interface PlannedGain {
  readonly block: ConstantBlock;
  readonly shift: number;
}

/** The low and the high band's gain; none where that is 1. */
export function planGains(lifting: Lifting, direction: Direction): (PlannedGain | undefined)[] {
  return lifting[direction === "forward" ? "gains" : "inverseGains"].map((gain, band) => {
    const { integers, shift } = asIntegers([gain]);
    return gain === 1 ? undefined : { block: { name: band ? "high gain" : "low gain", constants: integers }, shift };
  });
}

export function liftingBlocks(lifting: Lifting, direction: Direction): ConstantBlock[] {
  const steps = planSteps(lifting, direction).flatMap(({ groups }) => groups.map(({ block }) => block));
  return [...steps, ...planGains(lifting, direction).flatMap((gain) => gain?.block ?? [])];
}

/** The arithmetic of lifting, which knows nothing of how its operands were gathered. */
export class LiftingArithmetic {
  constructor(
    private readonly m: Builder,
    private readonly multipliers: BlockMultipliers,
  ) {}

  /** For each group of taps, the sum of the samples that it reads. */
  operands({ groups }: PlannedStep, read: (tap: number) => Signal): Signal[] {
    return groups.map(({ members }) =>
      this.m.sum(members.map(({ tap, sign }) => ({ signal: read(tap), shift: 0, sign }))),
    );
  }

  products({ groups }: PlannedStep, operands: readonly Signal[], prefix: string): Scaled[] {
    return groups.flatMap(({ block, shift, sign }, index) => {
      const [product] = this.multipliers.multiply(
        block.name,
        operands[index],
        prefix + (groups.length > 1 ? `_${index + 1}` : ""),
      );
      return product ? [{ ...product, shift: product.shift + shift, sign: signOf(sign * product.sign) }] : [];
    });
  }

  lifted({ shift, offset }: PlannedStep, target: Signal, products: readonly Scaled[], span: Span): Signal {
    return narrowed(this.m, plusRounded(this.m, target, products, shift, offset), span);
  }

  scaled({ block, shift }: PlannedGain, value: Signal, prefix: string): Signal {
    const terms = this.multipliers.multiply(block.name, value, prefix).flatMap((product) => product ?? []);
    return plusRounded(this.m, undefined, terms, shift, halfOf(shift));
  }
}
