import "./cycles.css";
import type { Waves } from "@tapsmith/engine";
import { useEffect, useMemo, useRef } from "react";
import { useOfferedActions } from "../../../actions/view-actions.ts";
import { useUi } from "../../../store/ui.ts";
import { GraphPreview } from "../../graph/GraphPreview.tsx";
import { WhenWanted } from "../../graph/WhenWanted.tsx";
import type { Ready } from "../bench.ts";
import { JobFailure } from "../JobStatus.tsx";
import { useJob } from "../use-job.ts";
import { CycleToolbar } from "./CycleToolbar.tsx";
import { Divider } from "./Divider.tsx";
import { rowsOf, spell, valueAt } from "./rows.ts";
import { adjust, clocksInSight, moveCursor, STALLS, spanAround, useScope } from "./scope.ts";
import { Waveforms } from "./Waveforms.tsx";

/** The steps in which clocks are fetched: for the rows on screen, and for every node at the cursor. */
const [WINDOW_STEP, MOMENT_STEP] = [512, 32];

/** Goes to the chosen signal's next change, or as far as its waves reach. */
function jumpToChange(waves: Waves | undefined, direction: 1 | -1): void {
  const { cursor, chosen = "" } = useScope.getState();
  const now = valueAt(waves, chosen, cursor);
  if (now === undefined) return;
  let clock = cursor + direction;
  while (valueAt(waves, chosen, clock) === now) clock += direction;
  moveCursor(clock);
}

/** A logic analyser on the core's ports and wires, over the adder graph with its values at the cursor. */
export function CyclesPanel({ setup, brief }: Ready) {
  const scope = useScope();
  const { cursor, left, probes, radix, graphShare } = scope;
  const showsGraph = scope.showsGraph && brief.nodeWires.length > 0;
  const stalls = STALLS[scope.stalls].chances;
  const selection = useUi((ui) => ui.selection);
  const rows = useMemo(() => rowsOf(brief, probes, selection), [brief, probes, selection]);
  const names = Object.values(rows).flatMap((group) => group.map(({ wire }) => wire.name));

  const inSight = useJob("waves", setup, { names, stalls, span: spanAround(left, clocksInSight(scope), WINDOW_STEP) });
  const moment = useJob("waves", setup, {
    names: showsGraph ? [...names, ...brief.nodeWires] : names,
    stalls,
    span: spanAround(cursor, 1, MOMENT_STEP),
  });
  const clocks = useJob("findClock", setup, { stalls });
  useEffect(
    () => adjust({ end: (clocks.current ? clocks.value : undefined) ?? Infinity }),
    [clocks.current, clocks.value],
  );

  const latest = useRef(inSight.value);
  latest.current = inSight.value;
  useOfferedActions(
    useMemo(() => {
      const enabled = () => useScope.getState().chosen !== undefined;
      return [
        {
          label: "Previous change of the chosen signal",
          keys: [","],
          enabled,
          run: () => jumpToChange(latest.current, -1),
        },
        { label: "Next change of the chosen signal", keys: ["."], enabled, run: () => jumpToChange(latest.current, 1) },
      ];
    }, []),
  );

  // Node ids of another design's graph would put its values in the wrong places.
  const live = moment.of?.designKey === setup.designKey ? moment.value : undefined;
  const values = useMemo(() => {
    const widths = new Map(brief.wires.map(({ name, width }) => [name, width]));
    return brief.nodeWires.map((name) => {
      const value = valueAt(live, name, cursor);
      return value === undefined ? undefined : spell(value, widths.get(name) ?? 0, radix === "bin" ? "hex" : radix);
    });
  }, [brief, live, cursor, radix]);

  return (
    <>
      <JobFailure of={[inSight, moment, clocks]} />
      <CycleToolbar brief={brief} />
      <div className="cycles" aria-busy={!inSight.current || !moment.current}>
        <Waveforms brief={brief} rows={rows} waves={inSight.value} moment={moment.value} />
        {showsGraph && (
          <section
            className="live-graph"
            aria-label="The graph at the cursor"
            style={{ flexBasis: `${100 * graphShare}%` }}
          >
            <Divider />
            <WhenWanted
              graph={setup.solved.multiplier.graph}
              draw={() => <GraphPreview solved={setup.solved} values={values} />}
            />
            <p className="hint">Values at the cursor. Click a node to watch it.</p>
          </section>
        )}
      </div>
    </>
  );
}
