import { ToggleGroup } from "radix-ui";
import type { ReactNode } from "react";

interface Props<Id extends string> {
  label: string;
  value: Id | undefined;
  options: readonly { id: Id; label: ReactNode }[];
  className?: string;
  onChange(id: NoInfer<Id>): void;
}

/** One of a few choices, all in sight. */
export function Segmented<Id extends string>({ label, value, options, className = "", onChange }: Props<Id>) {
  return (
    <ToggleGroup.Root
      type="single"
      className={`segmented ${className}`}
      aria-label={label}
      value={value ?? ""}
      onValueChange={(id) => id && onChange(id as Id)}
    >
      {options.map((option) => (
        <ToggleGroup.Item key={option.id} value={option.id}>
          {option.label}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}
