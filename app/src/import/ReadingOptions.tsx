import type { ReadOptions } from "@tapsmith/formats";
import { NumberInput } from "../kit/NumberInput.tsx";
import type { Preview } from "./preview.ts";

interface Props {
  preview: Preview;
  options: ReadOptions;
  onChange(options: ReadOptions): void;
}

/** What the reader assumed, as fields that overrule it. */
export function ReadingOptions({ preview: { read, columns }, options, onChange }: Props) {
  const change = (changed: ReadOptions) => onChange({ ...options, ...changed });
  const couldBeWords = read?.values.every(Number.isInteger) ?? true;
  return (
    <div className="reading-options">
      {columns && (
        <div className="field">
          <label htmlFor="import-column">Column</label>
          <select
            id="import-column"
            className="control"
            value={options.column ?? read?.column ?? ""}
            onChange={({ target }) => change({ column: target.value })}
          >
            <option value="" disabled>
              Choose
            </option>
            {columns.map((column) => (
              <option key={column}>{column}</option>
            ))}
          </select>
        </div>
      )}
      {(couldBeWords || options.width !== undefined) && (
        <>
          <div className="field">
            <NumberInput
              label="Word width"
              help="The bits of a word. With signed words, the top one is the sign."
              unit="bits"
              step={1}
              value={options.width}
              implied={read?.width ?? 16}
              whenEmpty={read?.width ? `auto: ${read.width} bits` : "as written"}
              onChange={(width) => change({ width })}
            />
          </div>
          <div className="field">
            <label htmlFor="import-signed">Signed words</label>
            <input
              id="import-signed"
              type="checkbox"
              checked={options.signed ?? read?.signed ?? true}
              onChange={({ target }) => change({ signed: target.checked })}
            />
          </div>
        </>
      )}
    </div>
  );
}
