// The little of WebAssembly's binary format that the simulator needs: one function and its subroutines, on one memory.

/** Bytes, nested as the expression was built. Operands come before their operator. */
export type Code = number | readonly Code[];

const [I32, I64, NO_RESULT, END] = [0x7f, 0x7e, 0x40, 0x0b];
export const PAGE_BYTES = 65_536;

function unsigned(value: number): Code {
  return value < 0x80 ? value : [0x80 | (value & 0x7f), unsigned(value >>> 7)];
}

function signed(value: bigint): Code {
  const low = Number(value & 0x7fn);
  return value >= -64n && value < 64n ? low : [0x80 | low, signed(value >> 7n)];
}

const unary = (opcode: number) => (operand: Code) => [operand, opcode];
const binary = (opcode: number) => (left: Code, right: Code) => [left, right, opcode];
const chain = (opcode: number) => (operands: readonly Code[]) =>
  operands.map((operand, index) => (index === 0 ? operand : [operand, opcode]));
const shift = (opcode: number) => (operand: Code, places: number) =>
  places === 0 ? operand : [operand, 0x42, signed(BigInt(places)), opcode];

export const i32 = {
  constant: (value: number): Code => [0x41, signed(BigInt(value))],
  loadByte: (address: Code, offset: number): Code => [address, 0x2d, 0, unsigned(offset)],
  isZero: unary(0x45),
  less: binary(0x48),
  add: binary(0x6a),
  multiply: binary(0x6c),
  and: binary(0x71),
  or: binary(0x72),
  from64: unary(0xa7),
};

/** Comparisons give an i32. */
export const i64 = {
  constant: (value: bigint): Code => [0x42, signed(BigInt.asIntN(64, value))],
  load: (address: Code, offset: number): Code => [address, 0x29, 0, unsigned(offset)],
  store: (address: Code, offset: number, value: Code): Code => [address, value, 0x37, 0, unsigned(offset)],
  equal: binary(0x51),
  lessSigned: binary(0x53),
  lessUnsigned: binary(0x54),
  /** Adds or subtracts each term in turn. */
  sum: (terms: readonly { value: Code; sign: 1 | -1 }[]): Code => [
    [0x42, 0],
    terms.map(({ value, sign }) => [value, sign > 0 ? 0x7c : 0x7d]),
  ],
  multiply: binary(0x7e),
  and: chain(0x83),
  or: chain(0x84),
  xor: chain(0x85),
  shiftLeft: shift(0x86),
  shiftRightSigned: shift(0x87),
  shiftRightUnsigned: shift(0x88),
  from32: unary(0xad),
};

export function select(condition: Code, whenSet: Code, whenClear: Code): Code {
  return [whenSet, whenClear, condition, 0x1b];
}

export function when(condition: Code, then: Code, otherwise?: Code): Code {
  return [condition, 0x04, NO_RESULT, then, otherwise === undefined ? [] : [0x05, otherwise], END];
}

export function repeatWhile(condition: Code, body: Code): Code {
  const backToTheTop = [0x0c, 1];
  return [0x03, NO_RESULT, when(condition, [body, backToTheTop]), END];
}

export interface Variable {
  readonly value: Code;
  set(value: Code): Code;
}

/** A function's variables: first its i32 parameters, then as many i64 locals as are asked for. */
export class Variables {
  locals = 0;

  constructor(readonly parameters: number) {}

  at(index: number): Variable {
    return { value: [0x20, unsigned(index)], set: (value) => [value, 0x21, unsigned(index)] };
  }

  fresh(): Variable {
    return this.at(this.parameters + this.locals++);
  }
}

function flatten(code: Code, bytes: number[] = []): number[] {
  if (typeof code === "number") bytes.push(code);
  else for (const part of code) flatten(part, bytes);
  return bytes;
}

function sized(code: Code): Code {
  const bytes = flatten(code);
  return [unsigned(bytes.length), bytes];
}

const SUBROUTINE_BYTES = 20_000;

/** Functions that take and give nothing. What they hold must use no variable of the caller's. */
export class Subroutines {
  readonly bodies: Code[] = [];

  /** The same steps, with each long run of them replaced by a call. */
  outline(steps: readonly Code[]): Code {
    const calls: Code[] = [];
    let run: number[] = [];
    for (const step of steps) {
      if (flatten(step, run).length < SUBROUTINE_BYTES) continue;
      calls.push([0x10, unsigned(this.bodies.push(run))]);
      run = [];
    }
    return [calls, run];
  }
}

/** A module that exports `memory` and `run`, which gives back its parameters as the body leaves them. */
export function assemble(variables: Variables, body: Code, { bodies }: Subroutines, pages: number): Uint8Array {
  const words = sized(Array<number>(variables.parameters).fill(I32));
  const results = Array.from({ length: variables.parameters }, (_, index) => variables.at(index).value);
  const name = (text: string) => sized([...text].map((letter) => letter.charCodeAt(0)));
  const header = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const types = [1, sized([2, 0x60, words, words, 0x60, 0, 0])];
  const count = unsigned(1 + bodies.length);
  const functions = [3, sized([count, 0, bodies.map(() => 1)])];
  const memories = [5, sized([1, 0, unsigned(pages)])];
  const exports = [7, sized([2, name("run"), 0, 0, name("memory"), 2, 0])];
  const run = sized([1, unsigned(variables.locals), I64, body, results, END]);
  const code = [10, sized([count, run, bodies.map((each) => sized([0, each, END]))])];
  return Uint8Array.from(flatten([header, types, functions, memories, exports, code]));
}
