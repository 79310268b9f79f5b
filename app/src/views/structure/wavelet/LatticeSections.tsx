import type { Direction } from "@tapsmith/cores";
import type { Lattice } from "@tapsmith/dsp";
import { fractionText } from "../../../kinds/dwt/notation.ts";
import { Adder, Arrow, Gains, Joint, Level, RADIUS, Stage, widthOfGains, widthOfText } from "./parts.tsx";

const GAP = 96;
/** Between sections, for the delay. */
const LINK = 60;

/** Each rail gains the other times a constant, which is written beside the adder that it goes into. */
function Section({ x, width, factors }: { x: number; width: number; factors: readonly number[] }) {
  const short = 1 - RADIUS / Math.hypot(width, GAP);
  return [0, GAP].map((y, rail) => (
    <g key={y}>
      <Arrow d={`M${x} ${GAP - y}l${short * width} ${short * (2 * y - GAP)}`} />
      <Joint x={x} y={GAP - y} />
      <Adder x={x + width} y={y} />
      <text className="constant" x={x + width} y={y + (rail ? 25 : -16)}>
        × {fractionText(factors[rail])}
      </text>
    </g>
  ));
}

export function LatticeSections({ lattice, direction }: { lattice: Lattice; direction: Direction }) {
  const isForward = direction === "forward";
  const alphas = isForward ? lattice.alphas : lattice.alphas.toReversed();
  const gain = isForward ? lattice.gain : lattice.inverseGain;
  const gains = [-gain, gain];
  const label = widthOfText(alphas.map(fractionText)) + 24;
  const width = Math.max(60, label - LINK);
  const [sections, scaling] = [alphas.length * (width + LINK) + label / 2 - LINK + 12, widthOfGains(gains)];
  const description = `Lattice, ${direction}. Sections: ${alphas.map(fractionText).join(", ")}. Gain: ${fractionText(gain)}`;
  return (
    <Level
      {...{ description, direction }}
      gap={GAP}
      width={sections + scaling}
      phases={["x[2n]", "x[2n−1]"]}
      bands={["high", "low"]}
    >
      {[...alphas.entries()].map(([index, alpha]) => {
        const x = (isForward ? 0 : scaling) + 12 + index * (width + LINK);
        return (
          <g key={index}>
            {index > 0 && <Stage x={x - LINK / 2 + 3} y={isForward ? GAP : 0} text="z⁻¹" />}
            <Section x={x} width={width} factors={isForward ? [-alpha, alpha] : [alpha, -alpha]} />
          </g>
        );
      })}
      <Gains x={(isForward ? sections : 0) + scaling / 2} gap={GAP} gains={gains} />
    </Level>
  );
}
