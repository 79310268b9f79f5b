import type { Memory, Port } from "../netlist.ts";
import type { Format } from "../range.ts";

/**
 * What the printers share: expressions over plain bit vectors in which every extension and truncation is written out,
 * so that no language's rules for widths and signs come into play. An operator's operands are as wide as its result,
 * except in comparisons and products.
 */
export type Expression = { readonly width: number } & (
  | { readonly kind: "literal"; readonly value: bigint }
  | {
      readonly kind: "select";
      readonly name: string;
      readonly low: number;
      readonly whole: boolean;
      readonly declaredSigned: boolean;
    }
  | { readonly kind: "repeat"; readonly bit: Expression }
  /** The highest part first. */
  | { readonly kind: "concat"; readonly parts: readonly Expression[] }
  | { readonly kind: "sum"; readonly terms: readonly { readonly sign: 1 | -1; readonly operand: Expression }[] }
  | { readonly kind: "and" | "or" | "xor"; readonly operands: readonly Expression[] }
  | { readonly kind: "not"; readonly operand: Expression }
  | {
      readonly kind: "product" | "equal" | "less";
      readonly signed: boolean;
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly kind: "mux";
      readonly select: Expression;
      readonly whenSet: Expression;
      readonly whenClear: Expression;
    }
  | { readonly kind: "read"; readonly memory: string; readonly address: Expression }
);

/** A wire with its value, or a register, which a process assigns. */
export interface Declaration extends Format {
  readonly name: string;
  readonly value?: Expression;
  readonly comment?: string;
}

export interface Assignment {
  readonly target: string;
  readonly value: Expression;
}

export interface ClockedAssignment extends Assignment {
  readonly initial?: Expression;
  /** Of the word written, where the target is a memory. */
  readonly address?: Expression;
}

/** Clocked assignments that share a reset and an enable. */
export interface Process {
  readonly reset?: Expression;
  readonly enable?: Expression;
  readonly assignments: readonly ClockedAssignment[];
}

export interface Section {
  readonly comment: string;
  readonly memories: readonly Memory[];
  readonly declarations: readonly Declaration[];
  readonly processes: readonly Process[];
}

export interface Module {
  readonly name: string;
  readonly clock: string;
  readonly ports: readonly Port[];
  readonly sections: readonly Section[];
  readonly outputs: readonly Assignment[];
  /** The bits that nothing reads, gathered under one name so that a linter can see that it is meant. */
  readonly unused?: Assignment;
}
