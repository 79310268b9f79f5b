import type { OutputFormat, Rounding } from "@tapsmith/cores";

const ROUNDS_UP: Record<Rounding, string> = {
  floor: "False",
  "toward-zero": "exact < 0 and rest > 0",
  "half-up": "2 * rest >= unit",
  "half-away": "2 * rest > unit or (2 * rest == unit and exact > 0)",
  "half-even": "2 * rest > unit or (2 * rest == unit and floor % 2 == 1)",
  faithful: "2 * rest >= unit",
};

/**
 * A Python module that is also a filter from standard input to standard output.
 * @param body defines `model(samples)`, and may call `requantise(exact)`
 * @param modules what the body needs of the standard library
 */
export function pythonFile(name: string, body: string, output: OutputFormat, modules: readonly string[] = []): string {
  const { bits, droppedBits, rounding, overflow } = output;
  const fitted =
    overflow === "saturate" ? "max(-half, min(half - 1, rounded))" : "(rounded + half) % (2 * half) - half";
  return `"""Bit-true model of ${name}. Import it, or run it: integers on standard input, one output a line."""

${[...modules, "sys"].map((module) => `import ${module}`).join("\n")}

OUTPUT_BITS = ${bits}
DROPPED_BITS = ${droppedBits}
${body}


def requantise(exact):
    """Rounds (${rounding}), then ${overflow}s."""
    unit, half = 1 << DROPPED_BITS, 1 << (OUTPUT_BITS - 1)
    floor, rest = divmod(exact, unit)
    rounded = floor + (${ROUNDS_UP[rounding]})
    return ${fitted}


if __name__ == "__main__":
    for y in model([int(word) for word in sys.stdin.read().split()]):
        print(y)
`;
}
