import type { BusActivity } from "@tapsmith/engine";
import { formatCount } from "../../../kit/quantity.ts";
import { Explained } from "../../../kit/Tip.tsx";

const COLUMNS: readonly { key: Exclude<keyof BusActivity, "label">; title: string; help: string }[] = [
  { key: "toggles", title: "As built", help: "Its wires that change." },
  { key: "gray", title: "Gray", help: "The toggles if addresses were in Gray code." },
  {
    key: "t0",
    title: "T0",
    help: "The toggles if the bus stood still while addresses run on, and the memory counted.",
  },
  { key: "inverted", title: "Invert", help: "The toggles if a word went complemented where that toggles less." },
  { key: "swapped", title: "Swap", help: "The toggles if the adder's operands exchanged bits to keep one bus still." },
  { key: "opposite", title: "Opposite", help: "Neighbouring wires that switch in opposite directions." },
  {
    key: "oppositeReordered",
    title: "Rewired",
    help: "The same in the best order of wires, none moved over 2 places.",
  },
  { key: "ones", title: "Ones", help: "Bits that are high. Each opens a row of the multiplier." },
];

export function BusTable({ buses }: { buses: readonly BusActivity[] }) {
  const columns = COLUMNS.filter(({ key }) => buses.some((bus) => bus[key] !== undefined));
  return (
    <section>
      <h2>Buses</h2>
      <table className="data-table" aria-label="Buses">
        <thead>
          <tr>
            <th>Per sample</th>
            {columns.map(({ key, title, help }) => (
              <th key={key} className="number">
                <Explained help={help}>{title}</Explained>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {buses.map((bus) => (
            <tr key={bus.label}>
              <th scope="row">{bus.label}</th>
              {columns.map(({ key }) => (
                <td key={key} className="number">
                  {bus[key] === undefined ? "" : formatCount(bus[key])}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {columns.length > 1 && (
        <p className="hint">
          The codes are for a memory outside the core, or a long bus. They are not built, and their encoders are not
          counted.
        </p>
      )}
    </section>
  );
}
