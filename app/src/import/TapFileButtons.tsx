import "./import.css";
import { safeName } from "@tapsmith/engine";
import { COEFFICIENT_FORMATS, writeCoefficients } from "@tapsmith/formats";
import { download } from "../kit/files.ts";
import { Menu } from "../kit/Menu.tsx";
import { finalResult } from "../store/results.ts";
import { tell } from "../store/ui.ts";
import { offerImport } from "./offer.ts";

const EXPORTS = COEFFICIENT_FORMATS.map(({ id, label, extension }) => ({
  title: `${label} (.${extension})`,
  async run() {
    const solved = await finalResult();
    if (solved?.kind !== "fir") return tell("No taps were exported. The design has an error to mend first.", "error");
    const { taps, gain } = solved.coefficients;
    const name = safeName(solved.design.name);
    download(`${name}_taps.${extension}`, writeCoefficients(taps, id, { name, gain }));
  },
}));

export function TapFileButtons() {
  return (
    <div className="tap-files">
      <button type="button" className="button outlined small" onClick={() => offerImport({ content: "" })}>
        Import taps
      </button>
      <Menu label="Export taps" className="outlined small" items={EXPORTS} />
    </div>
  );
}
