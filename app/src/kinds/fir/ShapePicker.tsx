import { Segmented } from "../../kit/Segmented.tsx";
import { setField } from "../../store/design.ts";
import { reshaped, SHAPES, type ShapeId, shapeOf } from "./shapes.ts";
import { BANDS, useFilter } from "./use-filter.ts";

const OPTIONS = Object.entries(SHAPES).map(([id, { label, gains, edges }]) => ({
  id: id as ShapeId,
  label: (
    <>
      <svg viewBox="-1 0 26 12" aria-hidden="true">
        <polyline points={edges.map((edge, index) => `${edge},${gains[index >> 1] ? 2 : 10}`).join(" ")} />
      </svg>
      {label}
    </>
  ),
}));

export function ShapePicker() {
  const { bands, sampleRate } = useFilter();
  return (
    <Segmented
      label="Shape"
      className="shapes"
      options={OPTIONS}
      value={shapeOf(bands)}
      onChange={(shape) => setField(BANDS, reshaped(bands, shape, sampleRate))}
    />
  );
}
