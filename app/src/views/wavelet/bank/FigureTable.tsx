import { type BankErrors, limitsUsed } from "@tapsmith/dsp";
import type { SolvedDwt } from "@tapsmith/engine";
import { Check, X } from "lucide-react";
import { errorText, signed } from "../../../kinds/dwt/notation.ts";
import { Explained } from "../../../kit/Tip.tsx";
import type { BankCurves, Portrait } from "../jobs/curves.ts";

interface Column {
  readonly title: string;
  readonly help: string;
  readonly limit?: keyof BankErrors;
  text(of: Portrait & { bandError: number }): string;
}

const COLUMNS: readonly Column[] = [
  {
    title: "Reconstruction error",
    help: "The most by which one level's round trip can miss a sample, as a fraction of the signal's peak.",
    limit: "reconstructionError",
    text: ({ reconstructionError }) => errorText(reconstructionError),
  },
  {
    title: "Alias error",
    help: "The most of a tone that one level's round trip leaves at its mirror frequency.",
    text: ({ aliasError }) => errorText(aliasError),
  },
  {
    title: "DC leakage",
    help: "The high-pass filter's gain at DC, over the low-pass filter's. The limit is on what quantising adds.",
    limit: "dcLeakage",
    text: ({ dcLeakage }) => (Number.isFinite(dcLeakage) ? errorText(dcLeakage) : "unbounded"),
  },
  {
    title: "Band error",
    help: "The most by which a level's bands can differ from the ideal bank's, as a fraction of their full scale.",
    limit: "bandError",
    text: ({ bandError }) => errorText(bandError),
  },
  {
    title: "Vanishing moments",
    help: "Of analysis, then synthesis: polynomials of a lower degree give details of exactly 0. Any DC leakage ends that.",
    text: ({ moments }) => `${moments.analysis} and ${moments.synthesis}`,
  },
  {
    title: "Coding gain",
    help: "What the whole tree gains over coding plain samples, where neighbours correlate by 0.95.",
    text: ({ codingGainDb }) => `${signed(Number(codingGainDb.toFixed(2)))} dB`,
  },
];

interface Props {
  curves: BankCurves;
  quantised: SolvedDwt["quantised"];
}

function Limit({ of, quantised: { errors, limits } }: { of: keyof BankErrors; quantised: Props["quantised"] }) {
  if (limits[of] === Infinity) return "none";
  const meets = limitsUsed({ ...limits, [of]: errors[of] }, limits) <= 1;
  return (
    <span className={`with-icon ${meets ? "good" : "bad"}`}>
      {meets ? <Check role="img" aria-label="meets" /> : <X role="img" aria-label="misses" />}
      {(of === "dcLeakage" ? "+" : "") + errorText(limits[of])}
    </span>
  );
}

/** The bank's figures before and after quantising, beside their limits. */
export function FigureTable({ curves: { ideal, built, orthogonal }, quantised }: Props) {
  const rows = {
    Ideal: { ...ideal, bandError: 0 },
    Quantised: { ...built, bandError: quantised.errors.bandError },
  };
  return (
    <table className="data-table wavelet-table" aria-label="Figures of the bank">
      <thead>
        <tr>
          <th>{orthogonal ? "Orthogonal" : "Biorthogonal"}</th>
          {COLUMNS.map(({ title, help }) => (
            <th key={title} className="number">
              <Explained help={help}>{title}</Explained>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {Object.entries(rows).map(([name, row]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {COLUMNS.map(({ title, text }) => (
              <td key={title} className="number">
                {text(row)}
              </td>
            ))}
          </tr>
        ))}
        <tr>
          <th scope="row">Limit</th>
          {COLUMNS.map(({ title, limit }) => (
            <td key={title} className="number">
              {limit && <Limit of={limit} quantised={quantised} />}
            </td>
          ))}
        </tr>
      </tbody>
    </table>
  );
}
