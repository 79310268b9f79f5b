import { BOUNDARIES, type Boundary, extendedIndex } from "@tapsmith/dsp";
import { BoundNumber, ChoiceField, NumberField } from "../../kit/fields.tsx";
import { Notices } from "../../kit/Notices.tsx";
import { setField, useField } from "../../store/design.ts";
import { useClaimedNotices, useHasError } from "../../store/problems.ts";
import { useDwtArchitecture } from "./architecture.ts";
import { PartnerButton } from "./PartnerButton.tsx";
import { useFieldOrDefault } from "./use-wavelet.ts";

const SIZE = ["size"];
const BOUNDARY = ["boundary"];
const DIRECTIONS = { forward: "Forward", inverse: "Inverse" };

/** A frame for the sketch of the boundary, in pixels, and how many samples are drawn beyond each end. */
const FRAME = [5, 9, 12, 13, 12, 14, 19, 26];
const BEYOND = 6;
const PITCH = 14;
const GROUND = 31;

function SizeFields() {
  const [length, height] = useFieldOrDefault<readonly number[]>(SIZE);
  const isImage = useDwtArchitecture().dimensions.includes(2) || height !== undefined;
  const shared = { path: SIZE, unit: "", step: 1, invalid: useHasError(SIZE) };
  const resize = (size: readonly (number | undefined)[], gesture?: object) =>
    setField(
      SIZE,
      size.filter((side) => side !== undefined),
      gesture,
    );
  return (
    <div className="field">
      <BoundNumber
        {...shared}
        label={isImage ? "Width" : "Length"}
        help={isImage ? "The samples of a row." : "The samples of a frame. Each frame is transformed on its own."}
        value={length}
        onChange={(value, gesture) => resize([value, height], gesture)}
      />
      {isImage && (
        <BoundNumber
          {...shared}
          label="Height"
          help="The rows of an image. Left empty, a frame is one row."
          value={height}
          whenEmpty="none: a 1-D signal"
          implied={length}
          onChange={(value, gesture) => resize([length, value], gesture)}
        />
      )}
      <Notices notices={useClaimedNotices(SIZE)} />
    </div>
  );
}

function BoundarySketch({ boundary }: { boundary: Boundary }) {
  const positions = Array.from({ length: FRAME.length + 2 * BEYOND }, (_, k) => k - BEYOND);
  return (
    <svg className="boundary-sketch" viewBox={`0 0 ${positions.length * PITCH} ${GROUND + 4}`} aria-hidden>
      <rect x={BEYOND * PITCH} width={FRAME.length * PITCH} height={GROUND + 4} rx={4} />
      {positions.map((position) => {
        const index = extendedIndex(position, FRAME.length, boundary);
        const [x, y] = [(position + BEYOND + 0.5) * PITCH, GROUND - (index === undefined ? 0 : FRAME[index])];
        return (
          <g key={position} className={index === position ? "given" : undefined}>
            <path d={`M${x} ${GROUND}V${y}`} />
            <circle cx={x} cy={y} r={2.2} />
          </g>
        );
      })}
    </svg>
  );
}

function BoundaryField() {
  const [usual] = useDwtArchitecture().boundaries;
  const boundary = useField<Boundary>(BOUNDARY) ?? usual;
  return (
    <>
      <ChoiceField path={BOUNDARY} whenEmpty={`auto: ${usual}`} />
      <BoundarySketch boundary={boundary} />
      <p className="aside">{BOUNDARIES[boundary].summary}</p>
    </>
  );
}

export function TransformFields() {
  return (
    <>
      <NumberField path={["levels"]} />
      <SizeFields />
      <ChoiceField path={["direction"]} labels={DIRECTIONS} />
      <PartnerButton />
      <BoundaryField />
    </>
  );
}
