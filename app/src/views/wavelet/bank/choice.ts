import { create } from "zustand";
import { showView } from "../../../store/ui.ts";
import type { Side } from "../jobs/curves.ts";

interface Choice {
  readonly plot: "responses" | "split" | "zeros";
  readonly decibels: boolean;
  readonly side: Side;
}

/** Kept outside the view, so that it is as it was left after a visit to another. */
export const useBankChoice = create<Choice>(() => ({ plot: "responses", decibels: false, side: "synthesis" }));

export function showBankPlot(plot: Choice["plot"]): void {
  useBankChoice.setState({ plot });
  showView("bank");
}
