import { type ChangeEvent, type KeyboardEvent, useEffect, useRef, useState } from "react";

const PAUSE_MS = 450;

type Field = HTMLInputElement | HTMLTextAreaElement;

/** Takes the text that is waiting for its pause. Only the field with the focus can have any. */
let takeWaitingText: (() => void) | undefined;

/** Call this before the design is saved or replaced, so that the last keystrokes count, and count for this design. */
export function finishTyping(): void {
  const take = takeWaitingText;
  takeWaitingText = undefined;
  take?.();
}

function abandon({ timer, active }: { timer: number; active: boolean }): void {
  clearTimeout(timer);
  if (active) takeWaitingText = undefined;
}

interface Typing {
  /** Why the text is not taken. It stays in the field all the same. */
  readonly complaint?: string;
  readonly inputProps: {
    readonly value: string;
    /** With no text of its own to undo, the field leaves Ctrl+Z to the design. */
    readonly "data-settled": boolean;
    onChange(event: ChangeEvent<Field>): void;
    onKeyDown(event: KeyboardEvent<Field>): void;
    onBlur(): void;
  };
}

/**
 * A field whose text is taken after a pause, on Enter and on leaving. Escape gives the text up.
 * @param shown the text for the stored value
 * @param take stores the text, or gives the reason why it cannot; one visit to the field is one gesture
 */
export function useTyping(shown: string, take: (text: string, gesture: object) => string | undefined): Typing {
  const [typed, setTyped] = useState<string>();
  const [complaint, setComplaint] = useState<string>();
  const visit = useRef({ gesture: {}, active: false, timer: 0 });

  // A change from elsewhere, such as a drag or an undo, replaces text that was left behind.
  const [lastShown, setLastShown] = useState(shown);
  if (shown !== lastShown) {
    setLastShown(shown);
    if (!visit.current.active) forget();
  }
  useEffect(() => () => abandon(visit.current), []);

  function forget(): void {
    setTyped(undefined);
    setComplaint(undefined);
  }

  function endVisit(keep: boolean): void {
    const { gesture, active } = visit.current;
    abandon(visit.current);
    visit.current = { gesture: {}, active: false, timer: 0 };
    if (keep && !active) return;
    const refusal = keep && typed !== undefined ? take(typed, gesture) : undefined;
    if (refusal) setComplaint(refusal);
    else forget();
  }

  return {
    complaint,
    inputProps: {
      value: typed ?? shown,
      "data-settled": typed === undefined,
      onChange({ target: { value } }) {
        setTyped(value);
        clearTimeout(visit.current.timer);
        visit.current.active = true;
        takeWaitingText = () => setComplaint(take(value, visit.current.gesture));
        visit.current.timer = window.setTimeout(finishTyping, PAUSE_MS);
      },
      onKeyDown({ key, currentTarget }) {
        if (key === "Escape") endVisit(false);
        if (key === "Enter" && currentTarget instanceof HTMLInputElement) endVisit(true);
      },
      onBlur: () => endVisit(true),
    },
  };
}
