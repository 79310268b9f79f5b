import type { Direction } from "@tapsmith/cores";
import type { Lifting, LiftingStep } from "@tapsmith/dsp";
import { fractionText, neighboursText, stepNumber } from "../../../kinds/dwt/notation.ts";
import { Adder, Arrow, Box, Gains, heightOfBox, Joint, Level, RADIUS, widthOfGains, widthOfText } from "./parts.tsx";

const SPACING = 14;

/** For each constant, a line with its value and a line with the samples that it multiplies. */
function termsOf(step: LiftingStep): string[] {
  const constants = [...new Set(step.taps)].filter((constant) => constant !== 0);
  const lines = constants.flatMap((constant) => {
    const taps = [...step.taps.keys()].filter((tap) => step.taps[tap] === constant);
    return [
      `${fractionText(constant)} ×`,
      taps.length > 1 ? `(${neighboursText(step, taps)})` : neighboursText(step, taps),
    ];
  });
  return lines.length > 0 ? lines : ["0"];
}

export function Ladder({ lifting, direction }: { lifting: Lifting; direction: Direction }) {
  const isForward = direction === "forward";
  const inOrder = lifting.steps.map((step, index) => ({
    kind: step.kind,
    title: `${step.kind} ${stepNumber(lifting.steps, index)}`,
    lines: termsOf(step),
  }));
  const rungs = isForward ? inOrder : inOrder.toReversed();
  const gains = isForward ? lifting.gains : lifting.inverseGains;
  const box = Math.max(76, widthOfText(rungs.flatMap(({ lines }) => lines)) + 10);
  const gap = heightOfBox(Math.max(2, ...rungs.map(({ lines }) => lines.length))) + 76;
  const [steps, scaling] = [rungs.length * (box + SPACING), widthOfGains(gains)];
  const description = [
    `Lifting ladder, ${direction}`,
    ...rungs.map(({ title, lines }) => `${title}: ${lines.join(" ")}`),
    `gains: ${gains.map(fractionText).join(" and ")}`,
  ].join(". ");
  return (
    <Level
      {...{ description, direction, gap }}
      width={steps + scaling}
      phases={["e[n]", "o[n]"]}
      bands={["low", "high"]}
    >
      {rungs.map(({ kind, title, lines }, index) => {
        const x = (isForward ? 0 : scaling) + (index + 0.5) * (box + SPACING);
        const [source, target] = kind === "predict" ? [0, gap] : [gap, 0];
        return (
          <g key={title}>
            <Arrow d={`M${x} ${source}V${target + Math.sign(source - target) * RADIUS}`} />
            <Joint x={x} y={source} />
            <Box x={x} y={gap / 2} width={box} title={title} lines={lines} />
            <Adder x={x} y={target} subtracts={!isForward} />
          </g>
        );
      })}
      <Gains x={(isForward ? steps : 0) + scaling / 2} gap={gap} gains={gains} />
    </Level>
  );
}
