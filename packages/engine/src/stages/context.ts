import type { SearchOptions } from "@tapsmith/adder-graph";
import { fingerprint } from "./fingerprint.ts";

const CACHED_RESULTS = 64;

const keyOf = (stage: string, inputs: unknown) => `${stage} ${fingerprint(inputs)}`;

/** Recent results of the stages, so that each runs again only when its own inputs change. */
export class StageCache {
  private readonly results = new Map<string, unknown>();

  recall<T>(stage: string, inputs: unknown): T | undefined {
    return this.results.get(keyOf(stage, inputs)) as T | undefined;
  }

  /** @param isFinal whether the result is the one that these inputs always give, and not one cut short */
  async remember<T>(stage: string, inputs: unknown, run: () => T | Promise<T>, isFinal = () => true): Promise<T> {
    const key = keyOf(stage, inputs);
    const known = this.results.has(key);
    const result = known ? (this.results.get(key) as T) : await run();
    this.results.delete(key);
    if (known || isFinal()) this.results.set(key, result);
    for (const oldest of [...this.results.keys()].slice(0, -CACHED_RESULTS)) this.results.delete(oldest);
    return result;
  }
}

/** What a search is doing, and how much of its effort it has spent, from 0 to 1. */
export interface Progress {
  readonly activity: string;
  readonly fraction: number;
}

/** What a host lends to the stages. */
export interface StageContext<Result> extends Pick<SearchOptions, "runJobs"> {
  readonly cache: StageCache;
  /** Holds every search to this effort, whatever the design asks for. */
  readonly mostEffort?: number;
  /** Once true, the searches end with their best so far. */
  stop(): boolean;
  /** A search that runs in place awaits this every few tens of milliseconds, so that its host can hear a stop. */
  pause(): Promise<unknown>;
  /** Called with every usable result before the last. */
  report(result: Result, progress: Progress): void;
}

/** The context for one stage, whose interim results become the caller's. */
export function forStage<Whole, Part>(
  context: StageContext<Whole>,
  toWhole: (part: Part) => Whole,
): StageContext<Part> {
  return { ...context, report: (part, progress) => context.report(toWhole(part), progress) };
}
