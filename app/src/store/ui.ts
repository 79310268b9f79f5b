import { create } from "zustand";
import type { ViewId } from "../views/views.ts";

/** A button beside a message. */
export interface Remedy {
  readonly label: string;
  run(): void;
}

export type DialogId = "gallery" | "designs" | "share" | "palette" | "shortcuts";

interface UiState {
  /** Where the design's kind has no such view, its first is shown. */
  readonly view: ViewId;
  /** The ids of the selected nodes of the adder graph. */
  readonly selection: readonly number[];
  /** News of something that the user asked for, such as a file that would not open. */
  readonly message?: { readonly text: string; readonly tone: "error" | "info"; readonly remedies: readonly Remedy[] };
  readonly dialog?: DialogId;
}

export const useUi = create<UiState>(() => ({ view: "response", selection: [] }));

export function showView(view: ViewId): void {
  useUi.setState({ view });
}

export function select(selection: readonly number[]): void {
  useUi.setState({ selection });
}

export function tell(text: string, tone: "error" | "info" = "info", ...remedies: Remedy[]): void {
  useUi.setState({ message: { text, tone, remedies } });
}

export function dismissMessage(): void {
  useUi.setState({ message: undefined });
}

export function showDialog(dialog: DialogId): void {
  useUi.setState({ dialog });
}

export function closeDialog(): void {
  useUi.setState({ dialog: undefined });
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs what the user asked for, and says why if it fails. */
export async function attempt(failure: string, task: () => Promise<void>, ...remedies: Remedy[]): Promise<void> {
  try {
    await task();
  } catch (error) {
    tell(`${failure} ${reasonOf(error)}`, "error", ...remedies);
  }
}
