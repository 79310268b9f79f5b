/** Twice a node's index, plus one if it is inverted. */
export type Literal = number;
/** Bits, lowest first. */
export type Word = readonly Literal[];

export const ZERO: Literal = 0;
export const ONE: Literal = 1;

export const not = (literal: Literal): Literal => literal ^ 1;
export const nodeOf = (literal: Literal): number => literal >> 1;
export const isConstant = (literal: Literal): boolean => literal <= ONE;

/** These start a path, those are named after what they were made for, and the last are a cell of a carry chain. */
const SOURCES = ["input", "flipFlop", "ram", "dsp"] as const;
const LOGIC = ["and", "xor", "mux", "rom", "saveSum", "saveCarry"] as const;
export const KINDS = [...SOURCES, ...LOGIC, "chainSum", "chainCarry"] as const;
export type GateKind = (typeof KINDS)[number];
export const KIND = Object.fromEntries(KINDS.map((name, code) => [name, code])) as Record<GateKind, number>;

/** The truth tables of three inputs, from which any other is made with bitwise operators. */
const [A, B, C] = [0xaa, 0xcc, 0xf0];
const VARIABLES = [A, B, C];
const MUX = (A & B) | (~A & C);

function apply(table: number, a: number, b: number, c: number): number {
  let result = 0;
  for (let row = 0; row < 8; row++) {
    if ((table >> row) & 1) result |= (row & 1 ? a : ~a) & (row & 2 ? b : ~b) & (row & 4 ? c : ~c);
  }
  return result & 0xff;
}

const dependsOn = (table: number, input: number) =>
  ((table ^ (table >> (1 << input))) & ~VARIABLES[input] & 0xff) !== 0;

/**
 * Gates of up to three inputs, simplified as synthesis would: constants are folded, and each function of the same
 * nodes is made once. A flip-flop's inputs are its data, enable and reset, and are the only ones that may be later nodes.
 */
export class Gates {
  /** Node 0 is the constant. */
  size = 1;
  kinds = new Uint8Array(1024);
  inputs = new Int32Array(3 * 1024);
  /** What leaves for ports, RAMs and DSP blocks. */
  readonly sinks: Literal[] = [];
  /** A logic gate's truth table, which is even. Other nodes have an odd code for their kind. */
  private codes = new Uint8Array(1024);
  private slots = new Int32Array(2048);

  /** A node that is never shared. */
  source(kind: (typeof SOURCES)[number]): Literal {
    return 2 * this.append(kind, 1, ZERO, ZERO, ZERO);
  }

  connect(flipFlop: Literal, data: Literal, enable: Literal, reset: Literal): void {
    this.inputs.set([data, enable, reset], 3 * nodeOf(flipFlop));
  }

  cell(kind: "flipFlop" | "chainSum" | "chainCarry", a: Literal, b: Literal, c: Literal): Literal {
    return this.shared(kind, 2 * KIND[kind] + 1, a, b, c);
  }

  and(a: Literal, b: Literal): Literal {
    return this.logic("and", A & B, [a, b, ZERO]);
  }

  or(a: Literal, b: Literal): Literal {
    return this.logic("and", A | B, [a, b, ZERO]);
  }

  xor(a: Literal, b: Literal): Literal {
    return this.logic("xor", A ^ B, [a, b, ZERO]);
  }

  mux(select: Literal, whenSet: Literal, whenClear: Literal, kind: "mux" | "rom" = "mux"): Literal {
    return whenSet === whenClear ? whenSet : this.logic(kind, MUX, [select, whenSet, whenClear]);
  }

  /** The sum and the carry of three bits, in plain logic. */
  fullAdder(...bits: [Literal, Literal, Literal]): [sum: Literal, carry: Literal] {
    const isHalf = bits.some(isConstant);
    return [
      this.logic(isHalf ? "xor" : "saveSum", A ^ B ^ C, bits),
      this.logic(isHalf ? "and" : "saveCarry", (A & B) | (C & (A | B)), bits),
    ];
  }

  /** A balanced tree of one operation. */
  reduce(operation: "and" | "or" | "xor", bits: Word): Literal {
    if (bits.length === 1) return bits[0];
    const half = 1 << (31 - Math.clz32(bits.length - 1));
    return this[operation](this.reduce(operation, bits.slice(0, half)), this.reduce(operation, bits.slice(half)));
  }

  private isLogic(literal: Literal): boolean {
    return !isConstant(literal) && this.codes[nodeOf(literal)] % 2 === 0;
  }

  /** The distinct nodes that some literals stand for, or those behind them where they are logic. */
  private support(operands: Word, throughLogic: boolean): number[] {
    const nodes: number[] = [];
    for (const operand of operands) {
      const opens = throughLogic && this.isLogic(operand);
      for (let input = 0; input < (opens ? 3 : 1); input++) {
        const node = nodeOf(opens ? this.inputs[3 * nodeOf(operand) + input] : operand);
        if (node > 0 && !nodes.includes(node)) nodes.push(node);
      }
    }
    return nodes;
  }

  private logic(kind: (typeof LOGIC)[number], table: number, operands: Word): Literal {
    const deep = this.support(operands, true);
    const opens = deep.length <= 3;
    const leaves = (opens ? deep : this.support(operands, false)).sort((a, b) => a - b);
    const tableOver = (nodes: readonly number[]) => {
      const plain = (literal: Literal) => (VARIABLES[nodes.indexOf(nodeOf(literal))] ?? 0) ^ -(literal & 1);
      const [a, b, c] = operands.map((operand) => {
        if (!opens || !this.isLogic(operand)) return plain(operand);
        const [node, { inputs }] = [nodeOf(operand), this];
        const inner = apply(
          this.codes[node],
          plain(inputs[3 * node]),
          plain(inputs[3 * node + 1]),
          plain(inputs[3 * node + 2]),
        );
        return inner ^ -(operand & 1);
      });
      return apply(table, a, b, c);
    };
    const whole = tableOver(leaves);
    const used = leaves.filter((_, input) => dependsOn(whole, input));
    const least = used.length === leaves.length ? whole : tableOver(used);
    const [a = ZERO, b = ZERO, c = ZERO] = used.map((node) => 2 * node);
    const inverted = least & 1;
    return (used.length <= 1 ? a : this.shared(kind, inverted ? least ^ 0xff : least, a, b, c)) ^ inverted;
  }

  private shared(kind: GateKind, code: number, a: Literal, b: Literal, c: Literal): Literal {
    const known = this.slots[this.slotOf(code, a, b, c)];
    if (known !== 0) return 2 * known;
    const node = this.append(kind, code, a, b, c);
    this.slots[this.slotOf(code, a, b, c)] = node;
    return 2 * node;
  }

  private slotOf(code: number, a: Literal, b: Literal, c: Literal): number {
    const { slots, codes, inputs } = this;
    const mixed = Math.imul(a, 0x9e3779b1) ^ Math.imul(b, 0x85ebca6b) ^ Math.imul(c, 0xc2b2ae35) ^ (code << 7);
    for (let probe = mixed ^ (mixed >>> 15); ; probe++) {
      const slot = probe & (slots.length - 1);
      const node = slots[slot];
      if (node === 0) return slot;
      const at = 3 * node;
      if (codes[node] === code && inputs[at] === a && inputs[at + 1] === b && inputs[at + 2] === c) return slot;
    }
  }

  private append(kind: GateKind, code: number, a: Literal, b: Literal, c: Literal): number {
    if (this.size === this.kinds.length) this.grow();
    const node = this.size++;
    this.kinds[node] = KIND[kind];
    this.codes[node] = code;
    this.inputs[3 * node] = a;
    this.inputs[3 * node + 1] = b;
    this.inputs[3 * node + 2] = c;
    return node;
  }

  private grow(): void {
    const { kinds, codes, inputs, slots } = this;
    this.kinds = new Uint8Array(2 * kinds.length);
    this.kinds.set(kinds);
    this.codes = new Uint8Array(2 * codes.length);
    this.codes.set(codes);
    this.inputs = new Int32Array(2 * inputs.length);
    this.inputs.set(inputs);
    this.slots = new Int32Array(2 * slots.length);
    for (const node of slots) {
      if (node === 0) continue;
      this.slots[this.slotOf(codes[node], inputs[3 * node], inputs[3 * node + 1], inputs[3 * node + 2])] = node;
    }
  }
}
