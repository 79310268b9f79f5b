// A label and its control, for a parent to place.
import { useId } from "react";
import { Tip } from "./Tip.tsx";

interface Labelled {
  label: string | undefined;
  help?: string;
}

export interface SelectProps<Id> extends Labelled {
  value: Id | undefined;
  options: readonly { readonly id: Id; readonly label: string }[];
  onChange(id: NoInfer<Id>): void;
}

export function Select<Id>({ label, help, value, options, onChange }: SelectProps<Id>) {
  const id = useId();
  const isOffered = options.some((option) => option.id === value);
  return (
    <>
      <Tip text={help}>
        <label htmlFor={id}>{label}</label>
      </Tip>
      <select
        id={id}
        className="control"
        aria-description={help}
        value={String(value)}
        onChange={({ target }) => onChange(options[target.selectedIndex].id)}
      >
        {options.map((option) => (
          <option key={String(option.id)} value={String(option.id)}>
            {option.label}
          </option>
        ))}
        {!isOffered && (
          <option value={String(value)} disabled>
            {value === undefined ? "Choose" : String(value)}
          </option>
        )}
      </select>
    </>
  );
}

/** For a toolbar. */
export function Picker<Id>(props: SelectProps<Id>) {
  return (
    <span className="setting">
      <Select {...props} />
    </span>
  );
}

export function Checkbox({
  label,
  help,
  checked,
  onChange,
}: Labelled & { checked: boolean; onChange(checked: boolean): void }) {
  const id = useId();
  return (
    <>
      <Tip text={help}>
        <label htmlFor={id}>{label}</label>
      </Tip>
      <input id={id} type="checkbox" aria-description={help} checked={checked} onChange={() => onChange(!checked)} />
    </>
  );
}

/** A table of labels, or of entries that have one, as a `Select`'s options. */
export function optionsOf<Id extends string>(
  table: Readonly<Record<Id, string | { label: string }>>,
): SelectProps<Id>["options"] {
  return (Object.keys(table) as Id[]).map((id) => {
    const entry: string | { label: string } = table[id];
    return { id, label: typeof entry === "string" ? entry : entry.label };
  });
}
