const ON_MAC = /Mac|iPad/.test(navigator.userAgent);
const NAMES: Readonly<Record<string, string>> = {
  ...{ ArrowUp: "↑", ArrowDown: "↓", ArrowLeft: "←", ArrowRight: "→", Escape: "Esc", " ": "Space" },
  ...(ON_MAC && { Ctrl: "⌘", Alt: "⌥" }),
};

function capsOf(chord: string): string[] {
  return chord.split(/\+(?=.)/).map((key) => NAMES[key] ?? key);
}

/** A chord such as "Ctrl+K", as this keyboard names it. */
export function spellKeys(chord: string): string {
  return capsOf(chord).join("+");
}

export function Keys({ chord }: { chord: string }) {
  return (
    <span className="keys">
      {capsOf(chord).map((cap) => (
        <kbd key={cap}>{cap}</kbd>
      ))}
    </span>
  );
}
