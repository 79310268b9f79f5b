import { DesignError, type Problem } from "@tapsmith/engine";
import { transferHandlers } from "comlink";

/** Anything thrown, as problems that can be shown. */
export function problemsOf(error: unknown): readonly Problem[] {
  if (error instanceof DesignError) return error.problems;
  return [{ path: [], message: error instanceof Error ? error.message : String(error) }];
}

/** Comlink would keep only an error's message. Both ends call this, so that fields and mends cross too. */
export function carryProblems(): void {
  const usual = transferHandlers.get("throw");
  transferHandlers.set("throw", {
    canHandle: (value): value is { value: unknown } => usual?.canHandle(value) ?? false,
    serialize: ({ value }: { value: unknown }) => [problemsOf(value), []],
    deserialize: (problems: readonly Problem[]) => {
      throw new DesignError(problems);
    },
  });
}
