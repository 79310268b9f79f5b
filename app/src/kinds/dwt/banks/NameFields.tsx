import { WAVELET_FAMILIES } from "@tapsmith/dsp";
import { Select } from "../../../kit/controls.tsx";
import { setField } from "../../../store/design.ts";
import { WAVELET } from "../use-wavelet.ts";

/** Where a family opens: its best-known member. */
const USUAL = ["cdf-9/7", "db4", "sym4", "coif2", "bior2.2", "rbio2.2"];

const asOption = (id: string) => ({ id, label: id });

function chooseFamily(label: string): void {
  const names = WAVELET_FAMILIES.find((family) => family.label === label)?.names ?? [];
  setField(WAVELET, USUAL.find((name) => names.includes(name)) ?? names[0]);
}

export function NameFields({ name }: { name: string }) {
  const family = WAVELET_FAMILIES.find(({ names }) => names.includes(name));
  return (
    <>
      <div className="field">
        <Select
          label="Family"
          help="The families have PyWavelets' names and conventions."
          value={family?.label}
          options={WAVELET_FAMILIES.map(({ label }) => asOption(label))}
          onChange={chooseFamily}
        />
      </div>
      {family && family.names.length > 1 && (
        <div className="field">
          <Select
            label="Wavelet"
            help="A higher order has longer filters: sharper bands and more vanishing moments, for more adders."
            value={name}
            options={family.names.map(asOption)}
            onChange={(choice) => setField(WAVELET, choice)}
          />
        </div>
      )}
      {family && <p className="aside">{family.summary}</p>}
    </>
  );
}
