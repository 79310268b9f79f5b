import { type ParallelForm, scaledSupply, type Voltages } from "@tapsmith/engine";
import { create } from "zustand";
import { parseQuantity } from "../../../kit/quantity.ts";
import { Setting } from "../StimulusSettings.tsx";

const MOST_VOLTS = 100;

const useVoltages = create<Voltages>(() => ({ supply: 1.2, threshold: 0.4 }));

function take(key: keyof Voltages, text: string): string | undefined {
  const volts = parseQuantity(text.replace(/v\s*$/i, ""));
  if (volts === undefined || volts <= 0 || volts > MOST_VOLTS) return "Give a voltage, such as 1.2 or 900 mV.";
  const { supply, threshold }: Voltages = { ...useVoltages.getState(), [key]: volts };
  if (supply <= threshold) return `The supply, ${supply} V, must be above the threshold, ${threshold} V.`;
  return void useVoltages.setState({ supply, threshold });
}

const times = (ratio: number) => `${ratio.toFixed(2)} ×`;

export function SupplyWhatIf({ forms, current }: { forms: readonly ParallelForm[]; current: boolean }) {
  const voltages = useVoltages();
  return (
    <section>
      <header>
        <h2>What if more lanes ran slower, on a lower supply?</h2>
        <Setting
          label="Supply"
          help="What the transposed form needs to keep up."
          shown={`${voltages.supply} V`}
          take={(text) => take("supply", text)}
        />
        <Setting
          label="Threshold"
          help="The threshold voltage of the process's transistors."
          shown={`${voltages.threshold} V`}
          take={(text) => take("threshold", text)}
        />
      </header>
      <table className="data-table" aria-label="Supply what-if" aria-busy={!current}>
        <thead>
          <tr>
            <th>Parallel form</th>
            {["Clock", "Toggles, measured", "Least supply", "Energy per sample"].map((title) => (
              <th key={title} className="number">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {forms.map(({ lanes, workRatio, isOwn }) => {
            const { supply, energyRatio } = scaledSupply(voltages, 1 / lanes, workRatio);
            return (
              <tr key={lanes}>
                <th scope="row">
                  {lanes} lanes{isOwn && ", as in this design"}
                </th>
                <td className="number">{times(1 / lanes)}</td>
                <td className="number">{times(workRatio)}</td>
                <td className="number">{supply.toFixed(2)} V</td>
                <td className="number">{times(energyRatio)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <p className="hint">
        Against the transposed form at the same sample rate, by a long-channel model of delay with no leakage. An FPGA's
        supply is fixed, so there only the toggles count.
      </p>
    </section>
  );
}
