import type { CustomWavelet, WaveletSpec } from "@tapsmith/dsp";
import { useState } from "react";
import { Note, Notices } from "../../kit/Notices.tsx";
import { Segmented } from "../../kit/Segmented.tsx";
import { setField, useDesign } from "../../store/design.ts";
import { useClaimedNotices } from "../../store/problems.ts";
import { useResults } from "../../store/results.ts";
import { attempt } from "../../store/ui.ts";
import { showBankPlot } from "../../views/wavelet/bank/choice.ts";
import { curvesWorker } from "../../views/wavelet/workers.ts";
import { AngleFields } from "./banks/AngleFields.tsx";
import { HalfBandFields } from "./banks/HalfBandFields.tsx";
import { LiftingFields } from "./banks/LiftingFields.tsx";
import { NameFields } from "./banks/NameFields.tsx";
import { ImportButtons, TapFields } from "./banks/TapFields.tsx";
import { customPart, useWavelet, WAVELET } from "./use-wavelet.ts";

type Way = "name" | keyof CustomWavelet;

const WAYS: readonly { id: Way; label: string }[] = [
  { id: "name", label: "Named" },
  { id: "taps", label: "Taps" },
  { id: "lifting", label: "Lifting" },
  { id: "angles", label: "Lattice" },
  { id: "halfBand", label: "Zeros" },
];

/** The design's bank, or the last good one while that has a fault. */
function bankOnScreen(written: WaveletSpec, otherwise: string): WaveletSpec {
  const { solved, errors } = useResults.getState();
  if (!errors.some(({ path }) => path[0] === "wavelet")) return written;
  return solved?.kind === "dwt" ? solved.design.wavelet : otherwise;
}

export function WaveletFields() {
  const spec = useWavelet();
  const custom = customPart(spec);
  const [lastName, setLastName] = useState("cdf-9/7");
  const [remark, setRemark] = useState<{ on: string; text?: string }>();
  // Each list of taps shows its own.
  const notices = useClaimedNotices(WAVELET).filter(({ path }) => path[1] !== "taps" || path.length < 3);

  async function redefine(way: Way): Promise<void> {
    if (way === "name") return setField(WAVELET, lastName);
    const { id } = useDesign.getState();
    const from = bankOnScreen(spec, lastName);
    const { wavelet, note } = await curvesWorker.call((worker) => worker.redefine(from, way));
    if (useDesign.getState().id !== id) return;
    if (typeof from === "string") setLastName(from);
    setField(WAVELET, wavelet);
    setRemark({ on: JSON.stringify(wavelet), text: note });
    if (way === "halfBand") showBankPlot("zeros");
  }

  return (
    <>
      <Segmented
        label="Defined by"
        options={WAYS}
        value={typeof spec === "string" ? "name" : WAYS.find(({ id }) => id in custom)?.id}
        onChange={(way) => attempt("The bank was left as it is.", () => redefine(way))}
      />
      {remark?.on === JSON.stringify(spec) && remark.text && <Note tone="info">{remark.text}</Note>}
      {typeof spec === "string" && <NameFields name={spec} />}
      {custom.taps && <TapFields taps={custom.taps} />}
      {custom.lifting && <LiftingFields steps={custom.lifting.steps} />}
      {custom.angles && <AngleFields angles={custom.angles} />}
      {custom.halfBand && <HalfBandFields />}
      <Notices notices={notices} />
      {custom.taps && <ImportButtons taps={custom.taps} />}
    </>
  );
}
