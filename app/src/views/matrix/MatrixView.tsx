import "./matrix.css";
import { type Changes, changesOf, type SolvedMatrix } from "@tapsmith/engine";
import { useMemo } from "react";
import { useOfferedActions } from "../../actions/view-actions.ts";
import { useEntries } from "../../kinds/matrix/entries.ts";
import { Menu } from "../../kit/Menu.tsx";
import { Segmented } from "../../kit/Segmented.tsx";
import { Tip } from "../../kit/Tip.tsx";
import { useSolved } from "../../store/results.ts";
import { NoResult } from "../NoResult.tsx";
import { ErrorCurve } from "./ErrorCurve.tsx";
import { useCursor } from "./grid/cursor.ts";
import { openMatrixFile, SHAPE_ACTIONS } from "./grid/edits.ts";
import { Grid } from "./grid/Grid.tsx";
import { HeatMap } from "./HeatMap.tsx";

const SHOWINGS = [
  { id: "given", label: "Given" },
  { id: "built", label: "Built" },
] as const;

const show = (showing: "given" | "built") => useCursor.setState({ showing });

const ACTIONS = [
  { label: "Show the given entries", keys: ["G"], run: () => show("given") },
  { label: "Show the built entries", keys: ["B"], run: () => show("built") },
  ...SHAPE_ACTIONS,
];
const MENU = SHAPE_ACTIONS.map(({ label, run }) => ({ title: label, run }));

function Entries({ solved, changes }: { solved?: SolvedMatrix; changes?: Changes }) {
  const given = useEntries();
  const built = useCursor(({ showing }) => showing === "built") && solved;
  const scale = solved?.quantised.fractionBits ? `, at a scale of ${solved.quantised.gain}` : "";
  return (
    <section className="pane entries" aria-label="Matrix">
      <div className="toolbar">
        <Segmented label="Entries" options={SHOWINGS} value={built ? "built" : "given"} onChange={show} />
        <span className="hint spacer">
          {built ? `The whole numbers in the hardware${scale}` : "Type, paste a table or an array, or drop a file"}
        </span>
        <button type="button" className="button outlined" onClick={openMatrixFile}>
          Read a file
        </button>
        <Menu label="Rows and columns" className="outlined" items={MENU} />
      </div>
      {built ? <Grid key="built" rows={built.multiplier.rows} changes={changes?.entries} /> : <Grid rows={given} />}
    </section>
  );
}

function WhatChanged({ solved, changes }: { solved: SolvedMatrix; changes: Changes }) {
  const { count } = changes;
  const { row, column } = solved.design.allowedError;
  return (
    <section className="pane" aria-label="What changed">
      <div className="toolbar">
        <Tip text="Each whole entry as it is built, less what it would be with no error allowed. Σ adds up their sizes.">
          <h2>What changed</h2>
        </Tip>
        {count > 0 && (
          <>
            <span className="spacer" />
            <span className="swatch raised">raised</span>
            <span className="swatch lowered">lowered</span>
          </>
        )}
      </div>
      {count > 0 ? (
        <HeatMap changes={changes} />
      ) : (
        <p className="placeholder">
          {row || column
            ? "Nothing: no change within this error was found to save an adder. Try a larger one."
            : "Nothing. Allow an error, and entries move to values that need fewer adders."}
        </p>
      )}
    </section>
  );
}

export default function MatrixView() {
  useOfferedActions(ACTIONS);
  const solved = useSolved("matrix");
  const changes = useMemo(() => solved && changesOf(solved.quantised.rows, solved.multiplier.rows), [solved]);
  return (
    <div className="matrix">
      <Entries solved={solved} changes={changes} />
      {solved && changes ? (
        <>
          <WhatChanged solved={solved} changes={changes} />
          <ErrorCurve solved={solved} changes={changes} />
        </>
      ) : (
        <div className="pane waiting">
          <NoResult />
        </div>
      )}
    </div>
  );
}
