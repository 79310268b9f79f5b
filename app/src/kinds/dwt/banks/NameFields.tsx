import { WAVELET_FAMILIES } from "@tapsmith/dsp";
import { useId } from "react";
import { Tip } from "../../../kit/Tip.tsx";
import { setField } from "../../../store/design.ts";
import { WAVELET } from "../use-wavelet.ts";

/** Where a family opens: its best-known member. */
const USUAL = ["cdf-9/7", "db4", "sym4", "coif2", "bior2.2", "rbio2.2"];

interface ListProps {
  label: string;
  help: string;
  value: string;
  choices: readonly string[];
  onChange(choice: string): void;
}

function List({ label, help, value, choices, onChange }: ListProps) {
  const id = useId();
  return (
    <div className="field">
      <Tip text={help}>
        <label htmlFor={id}>{label}</label>
      </Tip>
      <select id={id} className="control" value={value} onChange={({ target }) => onChange(target.value)}>
        {!choices.includes(value) && <option disabled>{value}</option>}
        {choices.map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </select>
    </div>
  );
}

function chooseFamily(label: string): void {
  const names = WAVELET_FAMILIES.find((family) => family.label === label)?.names ?? [];
  setField(WAVELET, USUAL.find((name) => names.includes(name)) ?? names[0]);
}

export function NameFields({ name }: { name: string }) {
  const family = WAVELET_FAMILIES.find(({ names }) => names.includes(name));
  return (
    <>
      <List
        label="Family"
        help="The families have PyWavelets' names and conventions."
        value={family?.label ?? "Choose"}
        choices={WAVELET_FAMILIES.map(({ label }) => label)}
        onChange={chooseFamily}
      />
      {family && family.names.length > 1 && (
        <List
          label="Wavelet"
          help="A higher order has longer filters: sharper bands and more vanishing moments, for more adders."
          value={name}
          choices={family.names}
          onChange={(choice) => setField(WAVELET, choice)}
        />
      )}
      {family && <p className="aside">{family.summary}</p>}
    </>
  );
}
