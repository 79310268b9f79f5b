import { type Remote, wrap } from "comlink";

/** Where there are cores to spare, one is left to the page. A round of a search has no more than five jobs. */
export const POOL_SIZE = Math.min(Math.max(navigator.hardwareConcurrency - 1 || 0, 2), 5);

interface Running<Api> {
  readonly worker: Worker;
  readonly api: Remote<Api>;
  /** Comlink never settles the calls to a worker that has gone, so they are rejected from here. */
  readonly pending: Set<(reason: Error) => void>;
}

/** A worker that is started when first needed, and again after it has crashed or been ended. */
export class WorkerClient<Api> {
  private running?: Running<Api>;

  constructor(private readonly spawn: () => Worker) {}

  call<T>(request: (api: Remote<Api>) => Promise<T>): Promise<T> {
    this.running ??= this.start();
    const { api, pending } = this.running;
    return new Promise((resolve, reject) => {
      pending.add(reject);
      request(api)
        .then(resolve, reject)
        .finally(() => pending.delete(reject));
    });
  }

  restart(reason = "The computation was cut short."): void {
    const { running } = this;
    this.running = undefined;
    running?.worker.terminate();
    for (const reject of running?.pending ?? []) reject(new Error(reason));
  }

  private start(): Running<Api> {
    const worker = this.spawn();
    worker.addEventListener("error", () => {
      if (this.running?.worker === worker) this.restart("A background worker crashed. Your design is unharmed.");
    });
    return { worker, api: wrap<Api>(worker), pending: new Set() };
  }
}
