import { type Point, patched, type Requirement, type Target } from "@tapsmith/engine";
import { create } from "zustand";
import { editDesign } from "../../store/design.ts";

interface Settings {
  readonly target: Target;
  /** Figures by id. */
  readonly x: string;
  readonly y: string;
  readonly sortBy: string;
  readonly worstFirst: boolean;
  /** What the user typed, in place of what the design states. */
  readonly requirement: Requirement;
  /** The point under the pointer, in the plot or the table. */
  readonly lit?: Point;
}

export const useExplore = create<Settings>(() => ({
  target: "ice40",
  x: "rate",
  y: "area",
  sortBy: "area",
  worstFirst: false,
  requirement: {},
}));

export const light = (lit: Point | undefined) => useExplore.setState({ lit });

export function adopt({ change, patch }: Point): void {
  if (change !== "none") editDesign((file) => patched(file, patch));
}
