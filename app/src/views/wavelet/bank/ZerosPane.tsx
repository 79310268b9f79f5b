import { MAX_HALF_BAND_ORDER, type WaveletSpec, type ZeroSplit } from "@tapsmith/dsp";
import { useCallback, useMemo, useState } from "react";
import { withZeroMoved } from "../../../kinds/dwt/banks/edits.ts";
import { customPart, useWavelet, WAVELET } from "../../../kinds/dwt/use-wavelet.ts";
import { Tip } from "../../../kit/Tip.tsx";
import { setField } from "../../../store/design.ts";
import { useComputed } from "../../../workers/use-computed.ts";
import type { Tree } from "../jobs/curves.ts";
import type { SharedZeros } from "../jobs/zeros.ts";
import { curvesWorker, patientWorker } from "../workers.ts";
import { ZeroPlanes } from "./ZeroPlanes.tsx";

const isInRange = ({ order }: ZeroSplit) => Number.isInteger(order) && order >= 1 && order <= MAX_HALF_BAND_ORDER;

/** A split that is written in the design is drawn at once, even if it cannot be built: the next move may mend it. */
function useSharedZeros(solvedSpec: WaveletSpec): SharedZeros | undefined {
  const { halfBand } = customPart(useWavelet());
  const written = halfBand && isInRange(halfBand) ? halfBand : undefined;
  const key = JSON.stringify(written ? { halfBand: written } : solvedSpec);
  const { value } = useComputed(
    useCallback(() => curvesWorker.call((worker) => worker.sharedZeros(JSON.parse(key))), [key]),
  );
  return useMemo(
    () => (written && value?.split.order === written.order ? { ...value, split: written } : value),
    [written, value],
  );
}

/** The zeros of both low-pass filters. Those of Daubechies' product can be dragged from one to the other. */
export function ZerosPane({ tree, spec }: { tree: Tree; spec: WaveletSpec }) {
  const [withMirror, setWithMirror] = useState(false);
  const shared = useSharedZeros(spec);
  const { value, error, pending } = useComputed(
    useCallback(() => patientWorker.call((worker) => worker.lowPassZeros(tree)), [tree]),
  );
  if (!value && !shared) return <p className="placeholder">{error ?? "Finding the zeros"}</p>;
  const move = (toAnalysis: boolean, zero?: number) =>
    shared && setField(WAVELET, { halfBand: withZeroMoved(shared.split, toAnalysis, zero, withMirror) });
  return (
    <>
      <ZeroPlanes ideal={value?.ideal} built={pending ? undefined : value?.built} shared={shared} onMove={move} />
      <div className="toolbar zeros-foot">
        <span className="hint spacer">
          {shared
            ? "Drag a zero to the other filter, or press Enter on it. The bank still reconstructs."
            : "Each high-pass filter has the other side's zeros, negated."}
        </span>
        {shared && (
          <Tip text="A zero takes its mirror image in the unit circle along. A filter that has both has linear phase.">
            <label className="with-icon muted">
              <input type="checkbox" checked={withMirror} onChange={() => setWithMirror(!withMirror)} />
              Move with mirror image
            </label>
          </Tip>
        )}
      </div>
    </>
  );
}
