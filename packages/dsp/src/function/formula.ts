// A formula in x is read into a tree of known operations. No part of its text is ever run as code.
import { pow } from "../plain-math.ts";
import { CONSTANTS, FUNCTIONS } from "./elementary.ts";

export class FormulaError extends Error {
  override readonly name = "FormulaError";
}

export interface Formula {
  /** As it was written. */
  readonly text: string;
  readonly operands: readonly Formula[];
  at(x: number): number;
}

interface Token {
  /** In lower case, and under one name where languages differ. */
  readonly word: string;
  readonly start: number;
  readonly end: number;
}

const TOKEN = /(?:\d+(?:\.(?![*/^])\d*)?|\.\d+)(?:e[+-]?\d+)?|(?:(?:np|numpy|math)\.)?[a-z_]\w*|\*\*|\.[*/^]|\S/giu;
const NAMING = /^\s*(?:y|f\s*\(\s*x\s*\))\s*=/i;
const SPELLINGS = new Map([
  ...["**", ".^"].map((word) => [word, "^"] as const),
  ...[".*", "×", "·"].map((word) => [word, "*"] as const),
  ...["./", "÷"].map((word) => [word, "/"] as const),
  ...["−", "–"].map((word) => [word, "-"] as const),
  ...["sin", "cos", "tan"].map((word) => [`arc${word}`, `a${word}`] as const),
]);
const OPERATORS: Readonly<Record<string, (left: number, right: number) => number>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "^": pow,
};

function tokensOf(text: string): Token[] {
  const bare = text.replace(NAMING, (naming) => " ".repeat(naming.length)).replace(/;\s*$/, "");
  return Array.from(bare.matchAll(TOKEN), ({ 0: written, index }) => {
    const word = written.toLowerCase().replace(/^[a-z]+\./, "");
    return { word: SPELLINGS.get(word) ?? word, start: index, end: index + written.length };
  });
}

class Parser {
  private readonly tokens: Token[];
  private next = 0;

  constructor(private readonly text: string) {
    this.tokens = tokensOf(text);
  }

  whole(): Formula {
    if (this.tokens.length === 0) throw new FormulaError("The formula is empty. Write one in x, such as 1 / (1 + x).");
    const formula = this.sum();
    if (this.next < this.tokens.length) this.fail("an operator, such as * or +,");
    return formula;
  }

  private sum(): Formula {
    return this.chain(["+", "-"], () => this.chain(["*", "/"], () => this.signed()));
  }

  private chain(operators: readonly string[], operand: () => Formula): Formula {
    const first = this.next;
    let formula = operand();
    for (let operator = this.take(...operators); operator; operator = this.take(...operators))
      formula = this.node(first, OPERATORS[operator], [formula, operand()]);
    return formula;
  }

  /** A power binds tighter than a sign before it, and may have a sign of its own: -2^-x is -(2^(-x)). */
  private signed(): Formula {
    const first = this.next;
    if (this.take("+")) return this.signed();
    if (this.take("-")) return this.node(first, (value) => -value, [this.signed()]);
    const base = this.atom();
    return this.take("^") ? this.node(first, OPERATORS["^"], [base, this.signed()]) : base;
  }

  private atom(): Formula {
    const first = this.next;
    if (this.take("(")) {
      const inner = this.sum();
      this.expect(")", "an operator or a closing bracket");
      return inner;
    }
    const word = this.tokens[first]?.word ?? "";
    if (!/^(?:\.?\d|[a-z_π])/.test(word)) this.fail("a number, x or a function");
    this.next++;
    if (word === "x") return { text: word, operands: [], at: (x) => x };
    if (Object.hasOwn(FUNCTIONS, word)) return this.call(first, word);
    const value = Object.hasOwn(CONSTANTS, word) ? CONSTANTS[word] : /^[.\d]/.test(word) ? Number(word) : undefined;
    if (value !== undefined) return this.node(first, () => value, []);
    const known = `x, pi, e and the functions ${Object.keys(FUNCTIONS).join(", ")}`;
    throw new FormulaError(`${this.placeOf(first)} is not a known name. A formula can use ${known}.`);
  }

  private call(first: number, name: string): Formula {
    const apply = FUNCTIONS[name];
    this.expect("(", `an opening bracket for ${name}`);
    const operands = [this.sum()];
    while (this.take(",")) operands.push(this.sum());
    this.expect(")", "an operator or a closing bracket");
    if (operands.length === apply.length) return this.node(first, apply, operands);
    const wanted = apply.length === 1 ? "one value" : "two values";
    throw new FormulaError(`${this.placeOf(first)} takes ${wanted}, but is given ${operands.length}.`);
  }

  private node(first: number, apply: (...values: number[]) => number, operands: readonly Formula[]): Formula {
    const text = this.text.slice(this.tokens[first].start, this.tokens[this.next - 1].end);
    return { text, operands, at: (x) => apply(...operands.map((operand) => operand.at(x))) };
  }

  private take(...words: readonly string[]): string | undefined {
    return words.includes(this.tokens[this.next]?.word) ? this.tokens[this.next++].word : undefined;
  }

  private expect(word: string, what: string): void {
    if (!this.take(word)) this.fail(what);
  }

  private placeOf(token: number): string {
    const { start, end } = this.tokens[token];
    return `"${this.text.slice(start, end)}" at character ${start + 1}`;
  }

  private fail(wanted: string): never {
    const found = this.next < this.tokens.length ? `has ${this.placeOf(this.next)},` : "ends";
    throw new FormulaError(`The formula ${found} where ${wanted} is needed.`);
  }
}

/** Throws a `FormulaError` that names the place. */
export function parseFormula(text: string): Formula {
  return new Parser(text).whole();
}

/** The innermost part to blame where a formula has no finite value. */
export function undefinedPart(formula: Formula, x: number): Formula {
  const operand = formula.operands.find((each) => !Number.isFinite(each.at(x)));
  return operand ? undefinedPart(operand, x) : formula;
}
