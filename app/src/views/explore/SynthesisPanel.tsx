import { areaOf, formatFigure, type Target } from "@tapsmith/engine";
import { Note } from "../../kit/Notices.tsx";
import { ProgressBar } from "../../kit/ProgressBar.tsx";
import { Tip } from "../../kit/Tip.tsx";
import { useResults } from "../../store/results.ts";
import { cancelSynthesis, jobOf, synthesise, useSynthesis } from "./synthesis.ts";

/** The design's own estimate, and beside it what Yosys makes of its Verilog. */
export function SynthesisPanel({ target }: { target: Target }) {
  const hardware = useResults((results) => results.hardware);
  const { progress, outcomes } = useSynthesis();
  if (!hardware) return null;
  const outcome = outcomes[jobOf(hardware.of, target)];
  const found = outcome && "area" in outcome ? outcome : undefined;
  const estimated = {
    dspBlocks: 0,
    ramBlocks: 0,
    ...hardware.manifest.estimate[target],
    area: areaOf(hardware.manifest, target),
  };
  const columns = [
    ["area", target === "asic" ? "Gates" : "LUTs"] as const,
    ["flipFlops", "FFs"] as const,
    ...(target === "xilinx7" ? [["dspBlocks", "DSPs"] as const] : []),
    ...(target === "asic" ? [] : [["ramBlocks", "RAMs"] as const]),
  ];
  const row = (label: string, figures: Pick<typeof estimated, (typeof columns)[number][0]>) => (
    <tr>
      <th scope="row">{label}</th>
      {columns.map(([key]) => (
        <td key={key} className="number">
          {formatFigure(figures[key])}
        </td>
      ))}
    </tr>
  );
  return (
    <section aria-label="Synthesis" className="synthesis">
      <table className="data-table">
        <thead>
          <tr>
            <th>
              <h2>Your design</h2>
            </th>
            {columns.map(([key, label]) => (
              <th key={key} className="number">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {row("Estimate", estimated)}
          {found && row(`Yosys ${found.version.split(".", 2).join(".")}`, found)}
        </tbody>
      </table>
      {progress && <ProgressBar progress={progress} ending="Cancel" onEnd={cancelSynthesis} />}
      {!progress && outcome && "error" in outcome && <Note tone="error">{outcome.error}</Note>}
      {!progress && !found && (
        <Tip text="Real synthesis of your Verilog, here in the page. Yosys is a 10 MB download, and takes 10 s or more.">
          <button type="button" className="button outlined small" onClick={() => synthesise(hardware.of, target)}>
            Synthesise with Yosys
          </button>
        </Tip>
      )}
    </section>
  );
}
