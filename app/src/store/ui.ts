import { create } from "zustand";
import type { ViewId } from "../views/views.ts";

interface UiState {
  /** Where the design's kind has no such view, its first is shown. */
  readonly view: ViewId;
  /** The ids of the selected nodes of the adder graph. */
  readonly selection: readonly number[];
  /** News of something that the user asked for, such as a file that would not open. */
  readonly message?: { readonly text: string; readonly tone: "error" | "info" };
}

export const useUi = create<UiState>(() => ({ view: "response", selection: [] }));

export function showView(view: ViewId): void {
  useUi.setState({ view });
}

export function select(selection: readonly number[]): void {
  useUi.setState({ selection });
}

export function tell(text: string, tone: "error" | "info" = "info"): void {
  useUi.setState({ message: { text, tone } });
}
