// Each problem is shown once: beside its field if that is on screen, and otherwise above the view.
import type { FieldPath } from "@tapsmith/dsp";
import type { Problem } from "@tapsmith/engine";
import { useLayoutEffect } from "react";
import { create } from "zustand";
import { startsWith } from "./paths.ts";
import { useResults } from "./results.ts";

export interface Notice extends Problem {
  readonly severity: "error" | "warning";
}

const useClaims = create<{ paths: readonly FieldPath[] }>(() => ({ paths: [] }));

function useNotices(): Notice[] {
  const errors = useResults((results) => results.errors);
  const hardwareErrors = useResults((results) => results.hardwareErrors);
  const warnings = useResults((results) => results.solved?.warnings) ?? [];
  if (errors.length > 0) return errors.map((error) => ({ ...error, severity: "error" }));
  return [
    ...hardwareErrors.map((error): Notice => ({ ...error, severity: "error" })),
    // That an edit outdates the stored choices is no news here, where one watches them being made.
    ...warnings.flatMap((warning): Notice[] =>
      warning.path[0] === "chosen" ? [] : [{ ...warning, severity: "warning" }],
    ),
  ];
}

/** The problems at or below a path. The caller must show them. */
export function useClaimedNotices(path: FieldPath): Notice[] {
  const key = JSON.stringify(path);
  useLayoutEffect(() => {
    const claim: FieldPath = JSON.parse(key);
    useClaims.setState(({ paths }) => ({ paths: [...paths, claim] }));
    return () => useClaims.setState(({ paths }) => ({ paths: paths.filter((each) => each !== claim) }));
  }, [key]);
  return useNotices().filter((notice) => startsWith(notice.path, path));
}

export function useUnclaimedNotices(): Notice[] {
  const { paths } = useClaims();
  return useNotices().filter((notice) => !paths.some((path) => startsWith(notice.path, path)));
}

export function useHasError(path: FieldPath): boolean {
  return useResults(({ errors }) => errors.some((error) => startsWith(error.path, path)));
}
