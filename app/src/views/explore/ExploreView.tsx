import "./explore.css";
import {
  advise,
  canExplore,
  figuresFor,
  type Point,
  pointsAsCsv,
  type Refusal,
  type Requirement,
  type Solved,
  safeName,
  shortfall,
  statedRequirement,
  TARGETS,
  type Target,
} from "@tapsmith/engine";
import { useState } from "react";
import { download } from "../../kit/files.ts";
import { Note } from "../../kit/Notices.tsx";
import { NumberInput } from "../../kit/NumberInput.tsx";
import { ProgressBar } from "../../kit/ProgressBar.tsx";
import { counted } from "../../kit/quantity.ts";
import { Segmented } from "../../kit/Segmented.tsx";
import { paretoFront } from "../../kit/tradeoff/front.ts";
import { useResults } from "../../store/results.ts";
import { NoResult } from "../NoResult.tsx";
import { AdviceList } from "./AdviceList.tsx";
import { PointTable } from "./PointTable.tsx";
import { SynthesisPanel } from "./SynthesisPanel.tsx";
import { useExplore } from "./settings.ts";
import { Tradeoffs } from "./Tradeoffs.tsx";
import { useSweep } from "./use-sweep.ts";

const TARGET_OPTIONS = Object.entries(TARGETS).map(([id, label]) => ({ id: id as Target, label }));

function RequirementFields({ requirement }: { requirement: Requirement }) {
  const field = (key: keyof Requirement, label: string, help: string) => (
    <NumberInput
      {...{ label, help }}
      fullLabel={`Required ${label.toLowerCase()}`}
      value={requirement[key]}
      unit="Hz"
      whenEmpty="any"
      onChange={(value) =>
        useExplore.setState((settings) => ({
          requirement: { ...settings.requirement, [key]: value && value > 0 ? value : undefined },
        }))
      }
    />
  );
  return (
    <>
      {field("sampleRate", "Sample rate", "Input samples a second, of all channels. Slower points are hidden.")}
      {field(
        "clock",
        "Clock",
        "The clock that you have. Points that cannot run at it, or need more cycles, are hidden.",
      )}
    </>
  );
}

/** Why each architecture that has no point does not apply. */
function LeftOut({ refusals, families }: { refusals: readonly Refusal[]; families: readonly string[] }) {
  const reasons = new Map(
    refusals.filter(({ family }) => !families.includes(family)).map((each) => [each.family, each]),
  );
  return [...reasons.values()].map(({ family, reason }) => (
    <p key={family} className="muted">
      {family}: {reason}
    </p>
  ));
}

function Explorer({ solved }: { solved: Solved }) {
  const isFinal = useResults(({ progress, stale }) => !progress && !stale);
  const [attempt, setAttempt] = useState(0);
  const sweep = useSweep(isFinal ? solved : undefined, attempt);
  const { target, x, y, requirement: typed } = useExplore();
  const requirement = { ...(canExplore(solved) && statedRequirement(solved)), ...typed };
  const stale = sweep.of !== solved;
  const busy = stale || sweep.fraction !== undefined;

  const figures = figuresFor(target);
  const figure = (id: string) => figures.find((each) => each.id === id);
  const axes = { x: figure(x) ?? figure("clocksPerSample") ?? figures[0], y: figure(y) ?? figures[0] };
  const able = sweep.points.filter((point) => point.change === "none" || !shortfall(point, target, requirement));
  const front = paretoFront(
    able.filter((point) => point.meetsSpec && !shortfall(point, target, requirement)),
    axes,
  );
  const families = [...new Set(sweep.points.map(({ family }) => family))].sort();
  const shapeOf = ({ family }: Point) => families.indexOf(family);
  const slow = sweep.points.length - able.length;
  const own = sweep.points.find(({ change }) => change === "none");
  const lacking = own && shortfall(own, target, requirement);
  const noAdvice = lacking ? `No point keeps up. Your design ${lacking}.` : "No other point is clearly better.";
  const exportCsv = () =>
    download(`${safeName(solved.design.name)}_points.csv`, pointsAsCsv(sweep.points, target, requirement));

  return (
    <div className="explorer">
      <div className="toolbar">
        <Segmented
          label="Target"
          options={TARGET_OPTIONS}
          value={target}
          onChange={(id) => useExplore.setState({ target: id })}
        />
        <RequirementFields requirement={requirement} />
        <span className="spacer" />
        <button type="button" className="button outlined" disabled={sweep.points.length === 0} onClick={exportCsv}>
          Export CSV
        </button>
      </div>
      <div className="overview">
        <Tradeoffs points={able} {...{ front, figures, axes, families, shapeOf }} />
        <div className="verdicts">
          <SynthesisPanel target={target} />
          <AdviceList
            advice={stale ? [] : advise(sweep.points, target, requirement)}
            otherwise={busy ? "Waiting for more points." : noAdvice}
          />
        </div>
      </div>
      <div className="point-list" inert={stale}>
        <PointTable points={able} {...{ figures, front, shapeOf, busy }} />
        <LeftOut refusals={busy ? [] : sweep.refusals} families={families} />
      </div>
      <div className="toolbar sweep-status">
        <span className="hint">
          {stale && !isFinal ? "Waiting for the design" : counted(able.length, "point")}
          {slow > 0 && `, and ${slow} more that cannot keep up`}. Sizes and clocks are estimates.
        </span>
        {sweep.error && <Note tone="error">{sweep.error}</Note>}
        <span className="spacer" />
        {!stale && sweep.fraction !== undefined && (
          <ProgressBar
            progress={{ activity: "Exploring", fraction: sweep.fraction }}
            ending="Stop"
            onEnd={sweep.stop}
          />
        )}
        {!stale && sweep.unfinished && (
          <button type="button" className="button outlined small" onClick={() => setAttempt(attempt + 1)}>
            Go on
          </button>
        )}
      </div>
    </div>
  );
}

export default function ExploreView() {
  const solved = useResults((results) => results.solved);
  return solved ? <Explorer solved={solved} /> : <NoResult />;
}
