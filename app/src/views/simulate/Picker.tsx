import { useId } from "react";
import { Tip } from "../../kit/Tip.tsx";

interface Props<Id> {
  label: string;
  help?: string;
  value: Id | undefined;
  options: readonly { readonly id: Id; readonly label: string }[];
  onChange(id: NoInfer<Id>): void;
}

/** A label and a drop-down list, for a toolbar. */
export function Picker<Id>({ label, help, value, options, onChange }: Props<Id>) {
  const id = useId();
  const chosen = options.findIndex((option) => option.id === value);
  return (
    <span className="setting">
      <Tip text={help}>
        <label htmlFor={id}>{label}</label>
      </Tip>
      <select
        id={id}
        className="control"
        aria-description={help}
        value={chosen}
        onChange={({ target }) => onChange(options[Number(target.value)].id)}
      >
        {chosen < 0 && (
          <option value={chosen} disabled>
            Choose
          </option>
        )}
        {options.map((option, index) => (
          <option key={String(option.id)} value={index}>
            {option.label}
          </option>
        ))}
      </select>
    </span>
  );
}
