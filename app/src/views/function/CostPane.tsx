import { FUNCTION_ARCHITECTURES } from "@tapsmith/cores";
import { type SolvedFunction, sizeVerdict } from "@tapsmith/engine";
import { adoptArchitectureIn } from "../../kinds/common/architecture.ts";
import { counted } from "../../kit/quantity.ts";

const OTHER = {
  "bit-products": { architecture: "rom", label: "Build the ROM instead" },
  rom: { architecture: "bit-products", label: "Build bit-products instead" },
};

export function CostPane({ solved: { design, sizes } }: { solved: SolvedFunction }) {
  const { bitProducts, rom } = sizes;
  const built = design.hardware.architecture;
  const { architecture, label } = OTHER[built];
  const { smaller, text } = sizeVerdict(sizes);
  const rows = [
    { name: "Bit-products", luts: bitProducts.luts, ramBlocks: 0, isBuilt: built !== "rom" },
    { name: "ROM in logic", luts: rom.lutsInLogic, ramBlocks: 0, isBuilt: built === "rom" && rom.ramBlocks === 0 },
    ...(rom.ramBlocks > 0 ? [{ name: "ROM in RAM", ...rom, isBuilt: built === "rom" }] : []),
  ];
  const most = Math.max(...rows.map(({ luts }) => luts));
  return (
    <section className="pane cost" aria-label="Beside a ROM">
      <div className="toolbar">
        <h2>Beside a ROM</h2>
        <span className="hint">{`${counted(rom.bits, "bit")} · estimates for an iCE40`}</span>
      </div>
      <table className="data-table">
        <thead>
          <tr>
            <th>Built as</th>
            <th className="number">LUTs</th>
            <td className="bar" />
            <th className="number">RAM blocks</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, luts, ramBlocks, isBuilt }) => (
            <tr key={name} aria-current={isBuilt}>
              <th scope="row">{name}</th>
              <td className="number">{luts.toLocaleString("en")}</td>
              <td className="bar">
                <span style={{ width: `${(100 * luts) / most}%` }} />
              </td>
              <td className="number">{ramBlocks}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p>{text}</p>
      <button
        type="button"
        className={`button small ${smaller === architecture ? "primary" : "outlined"}`}
        onClick={() => adoptArchitectureIn(FUNCTION_ARCHITECTURES, { architecture })}
      >
        {label}
      </button>
    </section>
  );
}
