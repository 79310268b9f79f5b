import { MAX_MATRIX_SIZE, type Matrix } from "@tapsmith/adder-graph";
import { TRANSFORMS, type TransformId } from "@tapsmith/dsp";
import { describeField, isWhole, type MatrixFile } from "@tapsmith/engine";
import { optionsOf, Select } from "../../kit/controls.tsx";
import { NumberField, Row } from "../../kit/fields.tsx";
import { NumberInput } from "../../kit/NumberInput.tsx";
import { Section } from "../../kit/Section.tsx";
import { editDesign, setField, useField } from "../../store/design.ts";
import { withValue } from "../../store/paths.ts";
import { useSolved } from "../../store/results.ts";
import { resized, setEntries, useEntries, widthOf } from "./entries.ts";

const [MATRIX, SIZE] = [["matrix"], ["size"]];

/** Keeps the size where the transform has it. */
function choosePreset(id: TransformId, size: number): void {
  const isOffered = TRANSFORMS[id].sizes?.includes(size) ?? (size >= 2 && size <= MAX_MATRIX_SIZE);
  editDesign((file) => withValue(withValue(file, MATRIX, id), SIZE, isOffered ? size : undefined));
}

function PresetField({ preset, rows }: { preset?: TransformId; rows: Matrix }) {
  return (
    <Row path={MATRIX}>
      <Select
        label="Preset"
        help="A well-known transform, or entries of your own. Changing an entry makes them your own."
        value={preset}
        options={[{ id: undefined, label: "Own entries" }, ...optionsOf(TRANSFORMS)]}
        onChange={(id) => (id ? choosePreset(id, rows.length) : setEntries(rows))}
      />
    </Row>
  );
}

function SizeChoice({ sizes, size }: { sizes: readonly number[]; size: number }) {
  const { title, description } = describeField("matrix", SIZE);
  const options = sizes.map((id) => ({ id, label: `${id} × ${id}` }));
  return (
    <Row path={SIZE}>
      <Select label={title} help={description} value={size} options={options} onChange={(id) => setField(SIZE, id)} />
    </Row>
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
