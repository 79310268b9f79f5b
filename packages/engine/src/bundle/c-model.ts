import type { OutputFormat, Rounding } from "@tapsmith/cores";

const ROUNDS_UP: Record<Rounding, string> = {
  floor: "0",
  "toward-zero": "exact < 0 && rest > 0",
  "half-up": "2 * rest >= unit",
  "half-away": "2 * rest > unit || (2 * rest == unit && exact > 0)",
  "half-even": "2 * rest > unit || (2 * rest == unit && below % 2 != 0)",
  faithful: "2 * rest >= unit",
};

/** Rounding and wrapping need two bits beyond the widest value. */
const WIDEST_IN_INT64 = 62;

/**
 * A C99 file that is also a filter from standard input to standard output.
 * @param body defines `MOST_OUTPUTS`, `NAME_state` and `NAME_step`, and may call `requantise(exact)`
 * @param exactBits the width of the widest value that the body computes
 */
export function cFile(name: string, body: string, output: OutputFormat, exactBits: number): string {
  const { bits, droppedBits, rounding, overflow } = output;
  const word = `${name}_word`;
  const wordType =
    Math.max(exactBits, bits, droppedBits) <= WIDEST_IN_INT64
      ? `typedef int64_t ${word};`
      : `/* The results outgrow 64 bits, so this needs GCC or Clang. */\n__extension__ typedef __int128 ${word};`;
  const fitted =
    overflow === "saturate"
      ? "rounded < -half ? -half : rounded >= half ? half - 1 : rounded"
      : "((rounded + half) & (2 * half - 1)) - half";
  return `/* Bit-true model of ${name}. Compiled with -DWITH_MAIN it is a program: integers on standard input, one output
 * a line. */

#include <stdint.h>

${wordType}

enum { OUTPUT_BITS = ${bits}, DROPPED_BITS = ${droppedBits} };

/* Rounds (${rounding}), then ${overflow}s. */
static ${word} requantise(${word} exact) {
    const ${word} unit = (${word})1 << DROPPED_BITS, half = (${word})1 << (OUTPUT_BITS - 1);
    const ${word} rest = exact & (unit - 1), below = (exact - rest) / unit;
    const ${word} rounded = below + (${ROUNDS_UP[rounding]});
    return ${fitted};
}

${body}

#ifdef WITH_MAIN
#include <stdio.h>

/* scanf and printf know no 128-bit integers. */
static ${word} parse(const char *text) {
    ${word} magnitude = 0;
    for (const char *digit = text + (*text == '-'); *digit; digit++) magnitude = 10 * magnitude + (*digit - '0');
    return *text == '-' ? -magnitude : magnitude;
}

static void print_digits(${word} magnitude) {
    if (magnitude >= 10) print_digits(magnitude / 10);
    putchar('0' + (int)(magnitude % 10));
}

int main(void) {
    static ${name}_state state;
    static ${word} y[MOST_OUTPUTS];
    char text[48];
    while (scanf("%47s", text) == 1) {
        const int count = ${name}_step(&state, parse(text), y);
        for (int k = 0; k < count; k++) {
            if (y[k] < 0) putchar('-');
            print_digits(y[k] < 0 ? -y[k] : y[k]);
            putchar('\\n');
        }
    }
    return 0;
}
#endif
`;
}
