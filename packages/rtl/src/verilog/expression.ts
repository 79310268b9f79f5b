import type { Expression } from "../hdl/syntax.ts";

const OPERATORS = { and: "&", or: "|", xor: "^", product: "*", equal: "==", less: "<" };
const SELF_DELIMITED = new Set<Expression["kind"]>(["literal", "select", "repeat", "concat", "read", "not"]);

export function literal(value: bigint, width: number): string {
  if (width === 1) return `1'b${value}`;
  if (width > 2 && value === (1n << BigInt(width)) - 1n) return `{${width}{1'b1}}`;
  return value < 4096n ? `${width}'d${value}` : `${width}'h${value.toString(16)}`;
}

function operand(expression: Expression): string {
  return SELF_DELIMITED.has(expression.kind) ? printExpression(expression) : `(${printExpression(expression)})`;
}

/** For the few places where it matters that Verilog might take the bits as signed. */
export function unsigned(expression: Expression): string {
  const plainBits =
    expression.kind === "select"
      ? !(expression.whole && expression.declaredSigned)
      : ["literal", "repeat", "concat"].includes(expression.kind);
  return plainBits ? printExpression(expression) : `$unsigned(${printExpression(expression)})`;
}

export function printExpression(expression: Expression): string {
  switch (expression.kind) {
    case "literal":
      return literal(expression.value, expression.width);
    case "select": {
      const { name, low, width, whole } = expression;
      if (whole) return name;
      return width === 1 ? `${name}[${low}]` : `${name}[${low + width - 1}:${low}]`;
    }
    case "repeat":
      return `{${expression.width}{${printExpression(expression.bit)}}}`;
    case "concat":
      return `{${expression.parts.map(printExpression).join(", ")}}`;
    case "sum":
      return expression.terms
        .map(({ sign, operand: term }, index) => {
          if (index > 0) return `${sign < 0 ? "-" : "+"} ${operand(term)}`;
          return sign < 0 ? `-${unaryOperand(term)}` : operand(term);
        })
        .join(" ");
    case "and":
    case "or":
    case "xor":
      return expression.operands.map(operand).join(` ${OPERATORS[expression.kind]} `);
    case "not":
      return `~${unaryOperand(expression.operand)}`;
    case "equal":
      return `${operand(expression.left)} == ${operand(expression.right)}`;
    case "product":
    case "less": {
      const side = (each: Expression) => (expression.signed ? `$signed(${printExpression(each)})` : unsigned(each));
      return `${side(expression.left)} ${OPERATORS[expression.kind]} ${side(expression.right)}`;
    }
    case "mux":
      return `${operand(expression.select)} ? ${operand(expression.whenSet)} : ${operand(expression.whenClear)}`;
    case "read":
      return `${expression.memory}[${unsigned(expression.address)}]`;
  }
}

/** Verilog's grammar does not let one unary operator follow another. */
function unaryOperand(expression: Expression): string {
  return expression.kind === "not" ? `(${printExpression(expression)})` : operand(expression);
}
