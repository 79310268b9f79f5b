import { useEffect, useState } from "react";
import { latestOnly } from "./latest-only.ts";

interface Computed<T> {
  /** The latest answer, which stays while the next is computed. */
  readonly value?: T;
  readonly error?: string;
  readonly pending: boolean;
}

/** The answer to a worker call, made again whenever `compute` changes: wrap it in `useCallback`. */
export function useComputed<T>(compute: () => Promise<T>): Computed<T> {
  const [answer, setAnswer] = useState<{ to?: unknown; value?: T; error?: string }>({});
  const [request] = useState(() =>
    latestOnly(async (to: () => Promise<T>) => {
      try {
        setAnswer({ to, value: await to() });
      } catch (error) {
        setAnswer(({ value }) => ({ to, value, error: error instanceof Error ? error.message : String(error) }));
      }
    }),
  );
  useEffect(() => request(compute), [request, compute]);
  return { value: answer.value, error: answer.error, pending: answer.to !== compute };
}
