import type { LucideIcon } from "lucide-react";
import { spellKeys } from "./Keys.tsx";
import { Tip } from "./Tip.tsx";

interface Props {
  icon: LucideIcon;
  label: string;
  keys?: readonly string[];
  disabled?: boolean;
  small?: boolean;
  /** For a button that stays on or off. */
  pressed?: boolean;
  onClick(): void;
}

export function IconButton({ icon: Icon, label, keys, small, pressed, ...button }: Props) {
  return (
    <Tip text={keys ? `${label} (${spellKeys(keys[0])})` : label}>
      <button
        type="button"
        className={`button icon ${small ? "small" : ""}`}
        aria-label={label}
        aria-pressed={pressed}
        {...button}
      >
        <Icon />
      </button>
    </Tip>
  );
}
