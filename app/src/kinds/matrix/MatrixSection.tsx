import { MAX_MATRIX_SIZE, type Matrix } from "@tapsmith/adder-graph";
import { TRANSFORMS, type TransformId } from "@tapsmith/dsp";
import { describeField, isWhole, type MatrixFile } from "@tapsmith/engine";
import { useId } from "react";
import { NumberField } from "../../kit/fields.tsx";
import { Notices } from "../../kit/Notices.tsx";
import { NumberInput } from "../../kit/NumberInput.tsx";
import { Section } from "../../kit/Section.tsx";
import { Tip } from "../../kit/Tip.tsx";
import { editDesign, setField, useField } from "../../store/design.ts";
import { withValue } from "../../store/paths.ts";
import { useClaimedNotices } from "../../store/problems.ts";
import { useSolved } from "../../store/results.ts";
import { resized, setEntries, useEntries, widthOf } from "./entries.ts";

const [MATRIX, SIZE] = [["matrix"], ["size"]];
const OWN = "";

/** Keeps the size where the transform has it. */
function choosePreset(id: TransformId, size: number): void {
  const isOffered = TRANSFORMS[id].sizes?.includes(size) ?? (size >= 2 && size <= MAX_MATRIX_SIZE);
  editDesign((file) => withValue(withValue(file, MATRIX, id), SIZE, isOffered ? size : undefined));
}

function PresetField({ preset, rows }: { preset?: TransformId; rows: Matrix }) {
  const id = useId();
  return (
    <div className="field">
      <Tip text="A well-known transform, or entries of your own. Changing an entry makes them your own.">
        <label htmlFor={id}>Preset</label>
      </Tip>
      <select
        id={id}
        className="control"
        value={preset ?? OWN}
        onChange={({ target: { value } }) =>
          value === OWN ? setEntries(rows) : choosePreset(value as TransformId, rows.length)
        }
      >
        <option value={OWN}>Own entries</option>
        {Object.entries(TRANSFORMS).map(([key, { label }]) => (
          <option key={key} value={key}>
            {label}
          </option>
        ))}
      </select>
      <Notices notices={useClaimedNotices(MATRIX)} />
    </div>
  );
}

function SizeChoice({ sizes, size }: { sizes: readonly number[]; size: number }) {
  const id = useId();
  const { title, description } = describeField("matrix", SIZE);
  return (
    <div className="field">
      <Tip text={description}>
        <label htmlFor={id}>{title}</label>
      </Tip>
      <select id={id} className="control" value={size} onChange={({ target }) => setField(SIZE, Number(target.value))}>
        {sizes.map((each) => (
          <option key={each} value={each}>{`${each} × ${each}`}</option>
        ))}
      </select>
      <Notices notices={useClaimedNotices(SIZE)} />
    </div>
  );
}

/** A gesture resizes the rows that it began with, so that the 1 on the way to 16 loses nothing. */
const rowsBefore = new WeakMap<object, Matrix>();

function ShapeFields({ rows }: { rows: Matrix }) {
  const [height, width] = [rows.length, widthOf(rows)];
  const resize = (shape: readonly number[], gesture: object = {}) => {
    if (!rowsBefore.has(gesture)) rowsBefore.set(gesture, rows);
    const [newHeight, newWidth] = shape.map((length) => Math.min(Math.max(1, Math.round(length)), MAX_MATRIX_SIZE));
    if (newHeight === height && newWidth === width) return;
    setEntries(resized(rowsBefore.get(gesture) ?? rows, newHeight, newWidth), gesture);
  };
  const range = `From 1 to ${MAX_MATRIX_SIZE}; new ones are zero.`;
  return (
    <>
      <div className="field">
        <NumberInput
          label="Rows"
          help={`Each makes an output. ${range}`}
          value={height}
          step={1}
          onChange={(value = height, gesture) => resize([value, width], gesture)}
        />
      </div>
      <div className="field">
        <NumberInput
          label="Columns"
          help={`Each weighs an input. ${range}`}
          value={width}
          step={1}
          onChange={(value = width, gesture) => resize([height, value], gesture)}
        />
      </div>
    </>
  );
}

function WidthField() {
  const fractionBits = useSolved("matrix")?.quantised.fractionBits;
  return (
    <>
      <NumberField path={["coefficients", "bits"]} unit="bits" />
      {fractionBits !== undefined && (
        <p className="hint">
          The entries are multiplied by 2<sup>{fractionBits}</sup> and rounded.
        </p>
      )}
    </>
  );
}

export function MatrixSection() {
  const matrix = useField<MatrixFile["matrix"]>(MATRIX);
  const rows = useEntries();
  const preset = typeof matrix === "string" ? matrix : undefined;
  const sizes = preset && TRANSFORMS[preset].sizes;
  return (
    <Section title="Specification">
      <PresetField preset={preset} rows={rows} />
      {!preset && <ShapeFields rows={rows} />}
      {preset && !sizes && <NumberField path={SIZE} whenEmpty={`${rows.length}`} implied={rows.length} />}
      {sizes && sizes.length > 1 && <SizeChoice sizes={sizes} size={rows.length} />}
      {isWhole(rows) ? <p className="hint">Whole entries are used as they are.</p> : <WidthField />}
    </Section>
  );
}
