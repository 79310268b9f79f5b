import "./signals.css";
import { useMemo, useState } from "react";
import { Picker } from "../../../kit/controls.tsx";
import type { Span } from "../../../kit/plot/layout.ts";
import { choiceIn, type Ready, useBench } from "../bench.ts";
import { JobFailure } from "../JobStatus.tsx";
import { useJob } from "../use-job.ts";
import { FigureStrip } from "./FigureStrip.tsx";
import { Listen } from "./Listen.tsx";
import { SpectrumPlots } from "./SpectrumPlots.tsx";
import { TimePlots } from "./TimePlots.tsx";

/** The output against the ideal: in figures, in time, in frequency, and to the ear. */
export function SignalsPanel({ setup, brief }: Ready) {
  const { signal, ideal } = choiceIn(brief, useBench());
  const choice = useMemo(() => ({ signal, ideal }), [signal, ideal]);
  // A zoom outlives a change to the design, but not one to the stimulus.
  const stimulus = `${setup.stimulus.id} ${brief.length}`;
  const [zoomed, setZoomed] = useState<{ of: string; span: Span }>();
  const zoom = zoomed?.of === stimulus ? zoomed.span : undefined;
  const answer = useJob("analyse", setup, { ...choice, zoom });
  const analysis = answer.value;

  return (
    <>
      <JobFailure of={[answer]} />
      {analysis && (
        <div className="signals" aria-busy={!answer.current}>
          <div className="toolbar readings">
            <FigureStrip setup={setup} analysis={analysis} />
            <span className="spacer" />
            <Listen setup={setup} choice={choice} seconds={brief.seconds} />
          </div>
          <TimePlots
            analysis={analysis}
            onZoom={(span) => setZoomed({ of: stimulus, span })}
            outputControls={
              brief.signals.length > 1 && (
                <Picker
                  label="Signal"
                  value={signal}
                  options={brief.signals.map((label, id) => ({ id, label }))}
                  onChange={(id) => useBench.setState({ signal: id })}
                />
              )
            }
            errorControls={
              brief.ideals.length > 1 ? (
                <Picker
                  label="Ideal"
                  help={brief.ideals[ideal].summary}
                  value={ideal}
                  options={brief.ideals.map(({ label }, id) => ({ id, label }))}
                  onChange={(id) => useBench.setState({ ideal: id })}
                />
              ) : (
                <span className="hint">{brief.ideals[0].summary}</span>
              )
            }
          />
          <SpectrumPlots analysis={analysis} sampleRate={brief.sampleRate} />
        </div>
      )}
    </>
  );
}
