import { useEffect } from "react";
import { create } from "zustand";
import type { Action } from "./actions.ts";

/** The actions of the view on screen, which the keyboard, the palette and the list of shortcuts offer too. */
export const useViewActions = create<{ actions: readonly Action[] }>(() => ({ actions: [] }));

/** Offers a view's actions for as long as it is shown. Keep the list the same between renders. */
export function useOfferedActions(actions: readonly Action[]): void {
  useEffect(() => {
    useViewActions.setState((state) => ({ actions: [...state.actions, ...actions] }));
    return () =>
      useViewActions.setState((state) => ({ actions: state.actions.filter((each) => !actions.includes(each)) }));
  }, [actions]);
}
