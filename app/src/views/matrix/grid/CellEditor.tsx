import { type KeyboardEvent, useState } from "react";
import type { Cell } from "../../../kinds/matrix/entries.ts";
import { parseQuantity } from "../../../kit/quantity.ts";

interface Props {
  cell: Cell;
  /** The entry in full, or the key that began the edit. */
  start: string;
  onComplaint(complaint: string | undefined): void;
  /** @param step where the cursor goes next. It is left out when the focus has gone elsewhere. */
  onEnd(value: number | undefined, step?: Cell): void;
}

function stepOf({ key, shiftKey }: KeyboardEvent): Cell | undefined {
  const way = shiftKey ? -1 : 1;
  const steps: Record<string, Cell> = { Enter: [way, 0], Tab: [0, way], ArrowUp: [-1, 0], ArrowDown: [1, 0] };
  return steps[key];
}

/** The field over a cell. Text that is no number stays in it until it is mended, or given up with Escape. */
export function CellEditor({ cell: [row, column], start, onComplaint, onEnd }: Props) {
  const [text, setText] = useState(start);
  const place = `Row ${row + 1}, column ${column + 1}`;

  function end(step?: Cell): void {
    const value = /\d\s+\d/.test(text) ? undefined : parseQuantity(text);
    const fault =
      text.trim() === "" ? " is empty. Type 0 if it is zero." : `: "${text}" is not a number such as 12, −0.5 or 3/8.`;
    if (value === undefined) onComplaint(place + fault);
    else onEnd(value + 0, step);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = stepOf(event);
    if (step) end(step);
    else if (event.key === "Escape") onEnd(undefined, [0, 0]);
    else return;
    event.preventDefault();
  }

  return (
    <input
      // biome-ignore lint/a11y/noAutofocus: it exists only while the user types in its cell
      autoFocus
      type="text"
      aria-label={place}
      autoComplete="off"
      spellCheck={false}
      value={text}
      onChange={({ target }) => {
        setText(target.value);
        onComplaint(undefined);
      }}
      onKeyDown={onKeyDown}
      onBlur={() => end()}
    />
  );
}
