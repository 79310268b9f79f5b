import { type KeyboardEvent, type PointerEvent, useId } from "react";
import { Note } from "./Notices.tsx";
import { formatQuantity, parseQuantity, roundStep, tidy } from "./quantity.ts";
import { Tip } from "./Tip.tsx";
import { useTyping } from "./use-typing.ts";

const PIXELS_PER_STEP = 6;

export interface NumberInputProps {
  label: string;
  /** For assistive technology, where the label alone would not tell this field from its siblings. */
  fullLabel?: string;
  help?: string;
  value: number | undefined;
  unit?: string;
  /** Lets the field be empty, and says what that means. */
  whenEmpty?: string;
  /** Where nudging starts from when it is empty. */
  implied?: number;
  /** Of an arrow key. Left out, about a fiftieth of the value. */
  step?: number;
  invalid?: boolean;
  onChange(value: number | undefined, gesture?: object): void;
}

/** A label and a number, for a parent grid to place. The number can be typed, nudged, or dragged by its label. */
export function NumberInput(props: NumberInputProps) {
  const { label, fullLabel, help, value, unit, whenEmpty, implied = 0, invalid, onChange } = props;
  const id = useId();
  const { complaint, inputProps } = useTyping(
    value === undefined ? "" : formatQuantity(value, unit),
    (text, gesture) => {
      const typed = parseQuantity(text);
      if (typed !== undefined || (whenEmpty && text.trim() === "")) return void onChange(typed, gesture);
      return `${fullLabel ?? label} needs a number, such as ${unit === "Hz" ? "8000, 8k or 1.2 MHz" : "12, 0.5 or 1e-3"}.`;
    },
  );

  const start = value ?? implied;
  const step = props.step ?? roundStep(Math.abs(start) / 20 || 1);
  const moveBy = (steps: number, gesture?: object) => onChange(tidy(start + steps * step), gesture);

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    inputProps.onKeyDown(event);
    if (!direction) return;
    event.preventDefault();
    inputProps.onBlur();
    moveBy(direction * (event.shiftKey ? 10 : 1));
  }

  function startScrub({ currentTarget, clientX, pointerId }: PointerEvent<HTMLLabelElement>): void {
    const gesture = { moved: false };
    currentTarget.setPointerCapture(pointerId);
    currentTarget.onpointermove = (move) => {
      const steps = Math.trunc((move.clientX - clientX) / PIXELS_PER_STEP);
      gesture.moved ||= steps !== 0;
      if (gesture.moved) moveBy(steps, gesture);
    };
    currentTarget.onlostpointercapture = () => {
      currentTarget.onpointermove = null;
    };
  }

  return (
    <>
      <Tip text={help}>
        <label htmlFor={id} className="scrub" onPointerDown={startScrub}>
          {label}
        </label>
      </Tip>
      <input
        {...inputProps}
        id={id}
        type="text"
        className="control"
        autoComplete="off"
        spellCheck={false}
        placeholder={whenEmpty}
        aria-label={fullLabel}
        aria-description={help}
        aria-invalid={invalid || complaint !== undefined}
        onKeyDown={onKeyDown}
      />
      {complaint && <Note tone="error">{complaint}</Note>}
    </>
  );
}
