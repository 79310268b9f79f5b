import { Minus, Plus } from "lucide-react";
import { useRef, useState } from "react";
import { Checkbox } from "../../../kit/controls.tsx";
import { BoundNumber } from "../../../kit/fields.tsx";
import { Note } from "../../../kit/Notices.tsx";
import { tidy } from "../../../kit/quantity.ts";
import { setField } from "../../../store/design.ts";
import { WAVELET } from "../use-wavelet.ts";
import { angleExcess, withAngle, wrappedAngle } from "./edits.ts";

const ANGLES = [...WAVELET, "angles"];
/** In degrees. */
const NEGLIGIBLE = 1e-6;

interface AngleProps {
  index: number;
  degrees: number;
  onChange(degrees: number, gesture?: object): void;
}

function Angle({ index, degrees, onChange }: AngleProps) {
  const gesture = useRef<object>(undefined);
  const label = `Angle ${index + 1}`;
  return (
    <div className="angle">
      <BoundNumber
        path={[...ANGLES, index]}
        label={`θ${index + 1}`}
        fullLabel={`${label} in degrees`}
        help="The rotation of one section, in degrees. Any angles reconstruct perfectly."
        value={tidy(degrees, 7)}
        step={1}
        onChange={(value = 0, visit) => onChange(value, visit)}
      />
      <input
        type="range"
        aria-label={label}
        min={-180}
        max={180}
        step={0.5}
        value={Math.abs(degrees) > 180 ? wrappedAngle(degrees) : degrees}
        onPointerDown={() => {
          gesture.current = {};
        }}
        onKeyDown={() => {
          gesture.current = undefined;
        }}
        onChange={({ target }) => onChange(target.valueAsNumber, gesture.current)}
      />
    </div>
  );
}

export function AngleFields({ angles }: { angles: readonly number[] }) {
  const [holdsSum, setHoldsSum] = useState(true);
  const last = angles.length - 1;
  const excess = angleExcess(angles);
  const turn = (index: number, degrees: number, gesture?: object) =>
    setField(ANGLES, withAngle(angles, index, degrees, holdsSum), gesture);
  const balance = () => setField([...ANGLES, last], wrappedAngle(angles[last] - excess));
  return (
    <>
      {angles.map((degrees, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a section is known by its place
        <Angle key={index} {...{ index, degrees }} onChange={(value, gesture) => turn(index, value, gesture)} />
      ))}
      <div className="button-pair">
        <button type="button" className="fold" onClick={() => setField(ANGLES, [...angles, 0])}>
          <Plus />
          Add a section
        </button>
        {last > 0 && (
          <button
            type="button"
            className="fold"
            onClick={() => setField(ANGLES, withAngle(angles, last, 0, holdsSum).slice(0, last))}
          >
            <Minus />
            Remove the last
          </button>
        )}
      </div>
      <div className="field">
        <Checkbox
          label="Hold the sum"
          help="Another angle gives way as one moves. A sum of 45° keeps DC out of the high band."
          checked={holdsSum}
          onChange={setHoldsSum}
        />
      </div>
      {Math.abs(excess) > NEGLIGIBLE && (
        <Note tone="info" actions={[{ label: "Turn the last to fit", run: balance }]}>
          The sum is {tidy(Math.abs(excess), 3)}° away from keeping DC out of the high band.
        </Note>
      )}
    </>
  );
}
