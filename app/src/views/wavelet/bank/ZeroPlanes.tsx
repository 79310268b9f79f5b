import type { Complex, FilterZeros } from "@tapsmith/dsp";
import { type KeyboardEvent, useRef, useState } from "react";
import { signed } from "../../../kinds/dwt/notation.ts";
import { counted, tidy } from "../../../kit/quantity.ts";
import { type Drag, useDrag } from "../../../kit/use-drag.ts";
import { useSize } from "../../../kit/use-size.ts";
import type { Side } from "../jobs/curves.ts";
import type { LowPassZeros, SharedZeros } from "../jobs/zeros.ts";

const SIDES = ["analysis", "synthesis"] as const;
const TITLES = { analysis: "Analysis low-pass", synthesis: "Synthesis low-pass" };
const NYQUIST: Complex = { re: -1, im: 0 };
const DC: Complex = { re: 1, im: 0 };
/** A tiny end tap puts a zero so far out that the unit circle would shrink to a dot. */
const FURTHEST_SHOWN = 4;
const HEADING = 24;
const MARGIN = 14;

type Place = (side: Side, zero: Complex) => { x: number; y: number };

const isNear = ({ re, im }: Complex) => Math.hypot(re, im) < FURTHEST_SHOWN;
const otherSide = (side: Side): Side => (side === "analysis" ? "synthesis" : "analysis");

function everyZero({ atDc, atNyquist, others }: FilterZeros): Complex[] {
  return [...others, ...(atDc > 0 ? [DC] : []), ...(atNyquist > 0 ? [NYQUIST] : [])];
}

/** Both planes at one scale, side by side, each large enough for all these zeros. */
function placing(zeros: readonly Complex[], width: number, height: number): Place {
  const reach = (part: (zero: Complex) => number) => Math.max(1.15, ...zeros.filter(isNear).map(part));
  const [left, right, top] = [
    Math.max(
      1.5,
      reach(({ re }) => -re),
    ),
    reach(({ re }) => re),
    reach(({ im }) => im),
  ];
  const unit = Math.min((width / 2 - 4 * MARGIN) / (left + right), (height - HEADING - 2 * MARGIN) / (2 * top));
  return (side, { re, im }) => ({
    x: ((side === "analysis" ? 1 : 3) * width) / 4 + unit * (re - (right - left) / 2),
    y: (height + HEADING) / 2 - unit * im,
  });
}

function Rings({ zero, count, side, place }: { zero: Complex; count?: number; side: Side; place: Place }) {
  const { x, y } = place(side, zero);
  const heights = zero.im === 0 ? [y] : [y, place(side, { re: zero.re, im: -zero.im }).y];
  return (
    <>
      {heights.map((cy) => (
        <g key={cy}>
          <circle className="reach" cx={x} cy={cy} r={12} />
          <circle className="ring" cx={x} cy={cy} r={count ? 7 : 5} />
        </g>
      ))}
      {count && (
        <text className="count" x={x - 11} y={y - 8}>
          {count} ×
        </text>
      )}
    </>
  );
}

interface HandleProps {
  zero: Complex;
  /** How many lie there, of which one moves at a time. */
  count?: number;
  side: Side;
  place: Place;
  /** Where one plane ends and the other begins. */
  border: number;
  onCross(): void;
}

function ZeroHandle({ border, onCross, ...rings }: HandleProps) {
  const { zero, count, side } = rings;
  const [drag, setDrag] = useState<Drag>();
  const ref = useDrag<SVGGElement>({
    move: setDrag,
    end({ x }) {
      setDrag(undefined);
      if (x < border !== (side === "analysis")) onCross();
    },
  });
  function onKeyDown(event: KeyboardEvent): void {
    if (!["Enter", " ", side === "analysis" ? "ArrowRight" : "ArrowLeft"].includes(event.key)) return;
    event.preventDefault();
    onCross();
  }
  const value = signed(tidy(zero.re, 3)) + (zero.im === 0 ? "" : ` ± ${tidy(zero.im, 3)}j`);
  const name = count ? `one of ${counted(count, "zero")}` : zero.im === 0 ? "the zero" : "the zeros";
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button
    <g
      ref={ref}
      className="zero-handle"
      role="button"
      tabIndex={0}
      aria-label={`Move ${name} at ${value} to ${otherSide(side)}`}
      transform={drag && `translate(${drag.dx} ${drag.dy})`}
      onKeyDown={onKeyDown}
    >
      <Rings {...rings} />
    </g>
  );
}

function Plane({ side, place, width, built }: { side: Side; place: Place; width: number; built?: FilterZeros }) {
  const [centre, one] = [place(side, { re: 0, im: 0 }), place(side, DC)];
  const radius = one.x - centre.x;
  const start = side === "analysis" ? 0 : width / 2;
  const zeros = built ? everyZero(built) : [];
  const unseen = zeros.filter((zero) => {
    const { x, y } = place(side, zero);
    return x < start || x > start + width / 2 || Math.abs(y - centre.y) > centre.y - HEADING;
  });
  const crosses = zeros.filter((zero) => !unseen.includes(zero)).map((zero) => place(side, zero));
  return (
    <g>
      <text className="title" x={start + 12} y={15}>
        {TITLES[side]}
        {unseen.length > 0 && <tspan> ({unseen.length} further out)</tspan>}
      </text>
      <path className="axes" d={`M${start + MARGIN} ${centre.y}h${width / 2 - 2 * MARGIN}`} />
      <path className="axes" d={`M${centre.x} ${HEADING + 4}V${2 * centre.y - HEADING - 4}`} />
      <circle className="unit" cx={centre.x} cy={centre.y} r={radius} />
      <text x={one.x + 4} y={one.y + 14}>
        1
      </text>
      <path className="built" d={crosses.map(({ x, y }) => `M${x - 3} ${y}h6m-3 -3v6`).join("")} />
    </g>
  );
}

interface Props {
  ideal?: LowPassZeros;
  built?: LowPassZeros;
  /** Given, these are drawn in place of `ideal`, and can be moved. */
  shared?: SharedZeros;
  /** @param zero left out, one of those at z = -1 */
  onMove(toAnalysis: boolean, zero?: number): void;
}

function Handles({
  shared,
  place,
  border,
  onMove,
}: Required<Pick<Props, "shared" | "onMove">> & Pick<HandleProps, "place" | "border">) {
  const { order, atNyquist, zeros } = shared.split;
  const handle = (side: Side, index?: number) => ({
    side,
    place,
    border,
    onCross: () => onMove(side !== "analysis", index),
  });
  return (
    <>
      {SIDES.map((side) => {
        const count = side === "analysis" ? atNyquist : 2 * order - atNyquist;
        return count > 0 && <ZeroHandle key={side} zero={NYQUIST} count={count} {...handle(side)} />;
      })}
      {shared.zeros.map((zero, index) => (
        <ZeroHandle key={zero.re} zero={zero} {...handle(zeros.includes(index) ? "analysis" : "synthesis", index)} />
      ))}
    </>
  );
}

function FixedZeros({ zeros, side, place }: { zeros: FilterZeros; side: Side; place: Place }) {
  const counts = new Map([
    [NYQUIST, zeros.atNyquist],
    [DC, zeros.atDc],
  ]);
  return everyZero(zeros)
    .filter((zero) => zero.im >= 0 && isNear(zero))
    .map((zero) => <Rings key={`${zero.re} ${zero.im}`} count={counts.get(zero)} {...{ zero, side, place }} />);
}

export function ZeroPlanes({ ideal, built, shared, onMove }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(frame);
  const place = placing(shared?.zeros ?? SIDES.flatMap((side) => ideal?.[side].others ?? []), width, height);
  return (
    <div className="plot" ref={frame}>
      {width > 8 * MARGIN && height > HEADING + 2 * MARGIN && (
        // biome-ignore lint/a11y/useSemanticElements: SVG has no fieldset
        <svg className="zero-planes" width={width} height={height} role="group" aria-label="Zeros in the z-plane">
          <path className="axes" d={`M${width / 2} 0V${height}`} />
          {SIDES.map((side) => (
            <Plane key={side} built={built?.[side]} {...{ side, place, width }} />
          ))}
          {shared && <Handles border={width / 2} {...{ shared, place, onMove }} />}
          {!shared && ideal && SIDES.map((side) => <FixedZeros key={side} zeros={ideal[side]} {...{ side, place }} />)}
        </svg>
      )}
    </div>
  );
}
