import type { Contender, Solved } from "@tapsmith/engine";
import { proxy } from "comlink";
import { useEffect, useState } from "react";
import { WorkerClient } from "../../workers/worker-client.ts";
import type { CompareApi } from "./compare.worker.ts";

interface Race {
  readonly contenders: readonly Contender[];
  readonly running: boolean;
  readonly error?: string;
}

/** The methods' results as they come in. The worker ends with the component. */
export function useContenders(solved: Solved): Race {
  const [race, setRace] = useState<Race>({ contenders: [], running: true });
  useEffect(() => {
    const worker = new WorkerClient<CompareApi>(
      () => new Worker(new URL("./compare.worker.ts", import.meta.url), { type: "module" }),
    );
    let contenders: Contender[] = [];
    let wanted = true;
    const show = (more: Omit<Race, "contenders">) => wanted && setRace({ contenders, ...more });
    const add = (contender: Contender) => {
      contenders = [...contenders, contender];
      show({ running: true });
    };
    worker
      .call((api) => api.compare(solved, proxy(add)))
      .then(
        () => show({ running: false }),
        (error: Error) => show({ running: false, error: error.message }),
      );
    return () => {
      wanted = false;
      worker.restart();
    };
  }, [solved]);
  return race;
}
