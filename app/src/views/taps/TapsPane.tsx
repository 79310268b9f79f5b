import "./taps.css";
import { type SolvedFir, savingOf } from "@tapsmith/engine";
import { Lock, LockOpen } from "lucide-react";
import { useMemo, useState } from "react";
import { NumberInput } from "../../kit/NumberInput.tsx";
import type { Series, Span } from "../../kit/plot/layout.ts";
import { Plot } from "../../kit/plot/Plot.tsx";
import { tidy } from "../../kit/quantity.ts";
import { Tip } from "../../kit/Tip.tsx";
import { TapHandles } from "./TapHandles.tsx";
import { type TapEditing, useTapEditing } from "./use-tap-editing.ts";

const HELP =
  "Drag a tap, or pick it and type. It snaps to values that need few adders, unless Ctrl is held. Left and right " +
  "pick another tap, up and down nudge it, and L locks it.";

/** With room above and below for a lock, and to drag into. */
function valueRange(taps: readonly number[]): Span {
  const [least, most] = [Math.min(0, ...taps), Math.max(0, ...taps)];
  const spare = Math.max(0.16 * (most - least), 1);
  return [least - spare, most + spare];
}

function TapFields({ editing, index }: { editing: TapEditing; index: number }) {
  const { taps, locked, lockable, pick, setTap, toggleLock } = editing;
  const Icon = locked[index] ? Lock : LockOpen;
  return (
    <div className="tap-fields">
      <NumberInput
        label="Tap"
        fullLabel="Tap number"
        help="Which tap, counted from 0."
        value={index}
        step={1}
        onChange={(wanted = 0) => pick(Math.min(Math.max(Math.round(wanted), 0), taps.length - 1))}
      />
      <NumberInput
        label="Value"
        fullLabel="Tap value"
        help="A whole number. In a filter of linear phase, the mirrored tap follows."
        value={taps[index]}
        step={1}
        onChange={(value = 0, gesture) => setTap(index, value, gesture)}
      />
      {lockable && (
        <Tip text="A locked tap keeps its value when taps are chosen again (L)">
          <button
            type="button"
            className="button outlined small"
            aria-pressed={locked[index]}
            onClick={() => toggleLock(index)}
          >
            <Icon />
            Lock
          </button>
        </Tip>
      )}
    </div>
  );
}

function Summary({ solved }: { solved: SolvedFir }) {
  const saving = savingOf(solved);
  return (
    <>
      <span className="hint">gain {tidy(solved.coefficients.gain, 7)}</span>
      <span className="spacer" />
      {saving && saving.share > 0 && <span className="badge">{saving.headline}</span>}
    </>
  );
}

export function TapsPane({ solved }: { solved: SolvedFir }) {
  const editing = useTapEditing(solved);
  const { taps, current } = editing;
  const series = useMemo((): Series[] => [{ name: "Tap", x: [...taps.keys()], y: taps, shape: "stems" }], [taps]);
  // The axis stands still under a drag.
  const [heldRange, holdRange] = useState<Span>();
  const range = heldRange ?? valueRange(taps);
  return (
    <section className="pane taps-pane" aria-label="Taps">
      <div className="toolbar">
        <Tip text={HELP}>
          <h2>Taps</h2>
        </Tip>
        {current === undefined ? <Summary solved={solved} /> : <TapFields editing={editing} index={current} />}
      </div>
      <Plot
        label="The integer taps"
        series={series}
        x={{ title: "Delay (samples)", range: [-1, taps.length] }}
        y={{ title: "Integer value", range }}
        overlay={(x, y) => (
          <TapHandles {...{ editing, x, y }} onDragging={(dragging) => holdRange(dragging ? range : undefined)} />
        )}
      />
    </section>
  );
}
