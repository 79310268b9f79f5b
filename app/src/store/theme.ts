import { create } from "zustand";

type Theme = "light" | "dark";

const KEY = "tapsmith.theme";
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

/** Where storage is forbidden, even looking at it throws. */
function remembered(): Theme | undefined {
  try {
    return (["light", "dark"] as const).find((theme) => theme === localStorage.getItem(KEY));
  } catch {
    return undefined;
  }
}

const preferred = (): Theme => remembered() ?? (systemIsDark.matches ? "dark" : "light");

export const useTheme = create<Theme>(preferred);

function apply(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState(theme, true);
}

export function followTheme(): void {
  apply(preferred());
  systemIsDark.addEventListener("change", () => apply(preferred()));
}

export function toggleTheme(): void {
  apply(useTheme.getState() === "dark" ? "light" : "dark");
  try {
    localStorage.setItem(KEY, useTheme.getState());
  } catch {
    // The choice then lasts for this visit.
  }
}

/** A colour of `tokens.css`, for libraries that cannot read CSS variables. */
export function themeColour(token: string): string {
  return getComputedStyle(document.documentElement)
    .getPropertyValue(`--${token}`)
    .trim()
    .replace(/^#(.)(.)(.)$/, "#$1$1$2$2$3$3");
}
