import type { Problem, Progress, Solved } from "@tapsmith/engine";
import { create } from "zustand";
import type { Generated } from "../workers/hardware.worker.ts";

interface Results {
  /** The latest good result. It stays through errors and while a newer one is computed. */
  readonly solved?: Solved;
  /** Whether `solved` belongs to an earlier state of the design. */
  readonly stale: boolean;
  /** Present until the searches end. */
  readonly progress?: Progress;
  /** Why the design cannot be solved. */
  readonly errors: readonly Problem[];
  /** The latest hardware, with the result that it was made from. */
  readonly hardware?: Generated & { readonly of: Solved };
  /** Why `solved` cannot be built. */
  readonly hardwareErrors: readonly Problem[];
  /** The result whose hardware has matched the integer model in simulation. */
  readonly verified?: Solved;
}

export const useResults = create<Results>(() => ({ stale: true, errors: [], hardwareErrors: [] }));

/** Resolves once the searches for the design have ended, with nothing if it has errors. */
export function finalResult(): Promise<Solved | undefined> {
  return new Promise((resolve) => {
    const check = ({ solved, progress, errors }: Results) => {
      if (progress) return;
      unsubscribe();
      resolve(errors.length === 0 ? solved : undefined);
    };
    const unsubscribe = useResults.subscribe(check);
    check(useResults.getState());
  });
}

/** Edits what was chosen, starting from the choices on screen, so that a search still running cannot replace them. */
export function shownFile(): Solved["file"] | undefined {
  const { solved, stale } = useResults.getState();
  return stale ? undefined : solved?.file;
}

/** The result on screen, if it is of this kind. */
export function useSolved<Kind extends Solved["kind"]>(kind: Kind): Extract<Solved, { kind: Kind }> | undefined {
  return useResults(({ solved }) => (solved?.kind === kind ? (solved as Extract<Solved, { kind: Kind }>) : undefined));
}
