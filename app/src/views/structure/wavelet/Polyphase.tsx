import type { Direction } from "@tapsmith/cores";
import { asIntegers, type Taps } from "@tapsmith/dsp";
import { powerOfTwo, signed } from "../../../kinds/dwt/notation.ts";
import { Adder, Arrow, Box, heightOfBox, Joint, Level, RADIUS, widthOfText } from "./parts.tsx";

const CHARACTERS_PER_LINE = 56;
/** Before the filters, and from them to the adders. */
const FAN_OUT = 36;
const CROSSING = 64;

function inLines(taps: readonly number[]): string[] {
  const words = taps.map(signed);
  const perLine = Math.floor(CHARACTERS_PER_LINE / (2 + Math.max(...words.map(({ length }) => length))));
  return Array.from({ length: Math.ceil(words.length / perLine) }, (_, line) =>
    words.slice(line * perLine, (line + 1) * perLine).join(", "),
  );
}

/** The four half-rate filters, from each input to each output, as whole numbers over one power of two. */
function branchesOf(bank: Taps, direction: Direction) {
  const names = direction === "forward" ? (["decLo", "decHi"] as const) : (["recLo", "recHi"] as const);
  const { integers, shift } = asIntegers(names.flatMap((name) => bank[name]));
  const { length } = bank.decLo;
  return [0, 1].flatMap((input) =>
    [0, 1].map((output) => {
      const [filter, parity] = direction === "forward" ? [output, 1 - input] : [input, output];
      const taps = integers.slice(filter * length, (filter + 1) * length).filter((_, k) => k % 2 === parity);
      const title = `${parity ? "Odd" : "Even"} taps of ${names[filter]}${shift > 0 ? `, over ${powerOfTwo(shift)}` : ""}`;
      return { input, output, title, lines: inLines(taps) };
    }),
  );
}

export function Polyphase({ bank, direction }: { bank: Taps; direction: Direction }) {
  const branches = branchesOf(bank, direction);
  const box = Math.max(216, widthOfText(branches.flatMap(({ lines }) => lines)) + 12);
  const height = heightOfBox(Math.max(...branches.map(({ lines }) => lines.length)));
  const pitch = height + 10;
  const gap = 3 * pitch;
  const adders = FAN_OUT + box + CROSSING;
  const short = 1 - RADIUS / Math.hypot(CROSSING - 10, 2 * pitch);
  const description = [
    `Polyphase filters, ${direction}`,
    ...branches.map(({ title, lines }) => `${title}: ${lines.join(", ")}`),
  ].join(". ");
  return (
    <Level
      {...{ description, direction, gap }}
      width={adders + 16}
      overhang={height / 2}
      phases={["x[2n]", "x[2n+1]"]}
      bands={["low", "high"]}
    >
      {branches.map(({ input, output, title, lines }, row) => (
        <g key={title}>
          {input !== output && (
            <>
              <Joint x={12} y={input * gap} />
              <Arrow
                d={`M12 ${input * gap}V${row * pitch}H${FAN_OUT + box + 10}l${short * (CROSSING - 10)} ${short * (output * gap - row * pitch)}`}
              />
            </>
          )}
          <Box x={FAN_OUT + box / 2} y={row * pitch} width={box} title={title} lines={lines} />
        </g>
      ))}
      <Adder x={adders} y={0} />
      <Adder x={adders} y={gap} />
    </Level>
  );
}
