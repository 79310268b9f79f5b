import type { Expression } from "../hdl/syntax.ts";
import type { Format } from "../range.ts";

/** Every word of one bit is a `std_logic`. The others have a type of `numeric_std`, except at the ports. */
export type VhdlType = "std_logic" | "signed" | "unsigned";
type Numeric = Exclude<VhdlType, "std_logic">;

export function typeOf({ width, signed }: Format): VhdlType {
  if (width === 1) return "std_logic";
  return signed ? "signed" : "unsigned";
}

interface Printed {
  readonly text: string;
  /** Whether it can stand beside any operator without brackets. */
  readonly primary: boolean;
  /** Whether its type shows without a context, as a literal's or a concatenation's does not. */
  readonly typed: boolean;
}

const primary = (text: string, typed = true): Printed => ({ text, primary: true, typed });
const operand = (printed: Printed) => (printed.primary ? printed.text : `(${printed.text})`);
const qualified = (printed: Printed, type: VhdlType) =>
  printed.typed ? printed : primary(`${type}'(${printed.text})`);

function joined(parts: readonly Printed[], operator: string): Printed {
  return { text: parts.map(operand).join(` ${operator} `), primary: false, typed: parts.some(({ typed }) => typed) };
}

function converted(printed: Printed, from: Numeric, to: Numeric): Printed {
  return from === to ? printed : primary(`${to}(${qualified(printed, from).text})`);
}

export function literal(value: bigint, width: number): string {
  if (width === 1) return `'${value}'`;
  if (width <= 4 || (value === 0n && width <= 8)) return `"${value.toString(2).padStart(width, "0")}"`;
  return value < 4096n ? `${width}d"${value}"` : `${width}x"${value.toString(16)}"`;
}

/** What a word is without the zeros or the copies of its sign at its top, if it has such. */
function unextended(word: Expression): { rest: Expression; type: Numeric } | undefined {
  if (word.kind === "repeat") return { rest: word.bit, type: "signed" };
  if (word.kind !== "concat") return undefined;
  const [top, ...parts] = word.parts;
  const rest: Expression = parts.length === 1 ? parts[0] : { kind: "concat", parts, width: word.width - top.width };
  if (top.kind === "literal" && top.value === 0n) return { rest, type: "unsigned" };
  const [sign, below] = [top.kind === "repeat" ? top.bit : top, parts[0]];
  if (sign.kind !== "select" || below.kind !== "select" || sign.width > 1 || sign.name !== below.name) return undefined;
  return sign.low === below.low + below.width - 1 ? { rest, type: "signed" } : undefined;
}

/** Spells the expressions of one entity, and notes which helper functions they call. */
export class ExpressionPrinter {
  /** The types for which `choose` was called. */
  readonly chosenTypes = new Set<VhdlType>();

  /** @param ports the names that are `std_logic_vector` when wider than a bit */
  constructor(
    private readonly ports: ReadonlySet<string>,
    private readonly memories: ReadonlyMap<string, Format & { readonly depth: number }>,
  ) {}

  /** The right side of an assignment. */
  value(expression: Expression, type: VhdlType): string {
    if (expression.kind !== "mux") return this.print(expression, type).text;
    const { select, whenSet, whenClear } = expression;
    return `${this.print(whenSet, type).text} when ${this.condition(select)} else ${this.value(whenClear, type)}`;
  }

  portValue(expression: Expression): string {
    if (expression.width === 1) return this.value(expression, "std_logic");
    const type = unextended(expression)?.type ?? (isSigned(expression) ? "signed" : "unsigned");
    return `std_logic_vector(${qualified(this.print(expression, type), type).text})`;
  }

  condition(expression: Expression): string {
    const [bit, level] = expression.kind === "not" ? [expression.operand, 0] : [expression, 1];
    return `${operand(qualified(this.print(bit, "std_logic"), "std_logic"))} = '${level}'`;
  }

  word(memory: string, address: Expression): string {
    return `${memory}(word_index(${this.vector(address, "unsigned").text}, ${memory}'length))`;
  }

  /** A word of one bit is printed as a `std_logic`, whatever type is asked for. */
  private print(expression: Expression, wanted: VhdlType): Printed {
    const { width } = expression;
    const type = width === 1 ? "std_logic" : wanted;
    const numeric = type === "signed" ? type : "unsigned";
    const each = (part: Expression) => this.print(part, type);
    switch (expression.kind) {
      case "literal":
        return primary(literal(expression.value, width), false);
      case "select": {
        const { name, low, whole, declaredSigned } = expression;
        const bits = whole ? name : `${name}(${width === 1 ? low : `${low + width - 1} downto ${low}`})`;
        const isOfType = width === 1 || (!this.ports.has(name) && declaredSigned === (type === "signed"));
        return primary(isOfType ? bits : `${type}(${bits})`);
      }
      case "repeat":
      case "concat":
        return this.wiring(expression, numeric);
      case "sum":
        return this.sum(expression.terms, type);
      case "and":
      case "or":
      case "xor":
        return joined(expression.operands.map(each), expression.kind);
      case "not": {
        const inner = each(expression.operand);
        return { text: `not ${operand(inner)}`, primary: false, typed: inner.typed };
      }
      case "equal":
      case "less": {
        const common = expression.signed ? "signed" : "unsigned";
        const [left, right] = [expression.left, expression.right].map((side) => this.vector(side, common));
        return joined([qualified(left, common), right], expression.kind === "equal" ? "?=" : "?<");
      }
      case "product":
        return this.product(expression, numeric);
      case "mux": {
        this.chosenTypes.add(type);
        const [whenSet, whenClear] = [each(expression.whenSet), each(expression.whenClear)];
        const select = this.print(expression.select, "std_logic");
        return primary(`choose(${select.text}, ${qualified(whenSet, type).text}, ${whenClear.text})`);
      }
      case "read": {
        const word = primary(this.word(expression.memory, expression.address));
        const stored = this.memories.get(expression.memory)?.signed ? "signed" : "unsigned";
        return width === 1 ? word : converted(word, stored, numeric);
      }
    }
  }

  /** An array even where there is one bit. */
  private vector(expression: Expression, type: Numeric): Printed {
    const printed = this.print(expression, type);
    return expression.width > 1 ? printed : primary(`${type}'(0 => ${printed.text})`);
  }

  private wiring(expression: Expression, type: Numeric): Printed {
    const extension = unextended(expression);
    if (extension) {
      const rest = this.vector(extension.rest, extension.type);
      const isPlain = rest.typed || (extension.rest.kind === "concat" && extension.rest.parts.some(isNamedVector));
      const resized = `resize(${(isPlain ? rest : qualified(rest, extension.type)).text}, ${expression.width})`;
      return converted(primary(resized), extension.type, type);
    }
    const parts = expression.kind === "concat" ? expression.parts.map((part) => this.print(part, type)) : [];
    return { ...joined(parts, "&"), typed: false };
  }

  private sum(terms: Extract<Expression, { kind: "sum" }>["terms"], type: VhdlType): Printed {
    const parts = terms.map((term) => this.print(term.operand, type));
    if (type === "std_logic") return joined(parts, "xor");
    if (!parts.some(({ typed }) => typed)) parts[0] = qualified(parts[0], type);
    // numeric_std negates only signed words, but subtracts either kind from a number.
    const negation = type === "signed" && parts[0].typed ? "-" : "0 - ";
    const signs = terms.map(({ sign }, index) => (sign < 0 ? (index > 0 ? " - " : negation) : index > 0 ? " + " : ""));
    return { text: parts.map((part, index) => signs[index] + operand(part)).join(""), primary: false, typed: true };
  }

  private product({ left, right, signed, width }: Extract<Expression, { signed: boolean }>, type: Numeric): Printed {
    if (width === 1) return joined([this.print(left, "std_logic"), this.print(right, "std_logic")], "and");
    const own = signed ? "signed" : "unsigned";
    const full = joined([qualified(this.vector(left, own), own), this.vector(right, own)], "*");
    if (width === left.width + right.width) return converted(full, own, type);
    // Narrowing a signed word would keep its sign bit, and not its low bits.
    const via = width < left.width + right.width ? "unsigned" : own;
    return converted(primary(`resize(${converted(full, own, via).text}, ${width})`), via, type);
  }
}

const isSigned = (expression: Expression) => expression.kind === "select" && expression.declaredSigned;
const isNamedVector = (expression: Expression) => expression.kind === "select" && expression.width > 1;
