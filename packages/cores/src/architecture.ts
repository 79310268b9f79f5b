import type { Matrix } from "@tapsmith/adder-graph";
import type { z } from "zod";
import type { Core } from "./core.ts";

/** Why an architecture cannot build a design. */
export interface Obstacle {
  /** A sentence for the user. */
  readonly reason: string;
  /** The option to blame and its nearest value that works, where another architecture is not the only way out. */
  readonly mend?: {
    readonly option: string;
    readonly value: string | number | boolean | undefined;
    readonly label?: string;
  };
}

/** Sums of products of a core's lanes: a column for each lane, and a name for each row. */
export interface LaneSums {
  readonly rows: Matrix;
  readonly names: readonly string[];
}

export type Settings<Options extends z.ZodRawShape> = z.output<z.ZodObject<Options>>;

/**
 * An entry of a table of architectures, which the schema, the forms and the conformance suite all read.
 * `Task` is what is known of a request before its adder graph has been searched for.
 */
export interface Architecture<Request, Options extends z.ZodRawShape = z.ZodRawShape, Task = Request> {
  readonly label: string;
  readonly whenToChoose: string;
  /** The keys that stand beside `architecture` in a design's `hardware`. Each has a title and a description. */
  readonly options: Options;
  whyNot?(task: Task, settings: Settings<Options>): Obstacle | undefined;
  /** It computes something that the others of its table do not, so it is no alternative to them. */
  readonly standsAlone?: boolean;
  /** The settings that are worth comparing. Left out, only the defaults are. */
  sweep?(task: Task): Partial<Settings<Options>>[];
  /** What the adder graph can make in place of the architecture's blocks. A request then has it as `laneSums`. */
  laneSums?(task: Task, settings: Settings<Options>): LaneSums | undefined;
  generate(request: Request, settings: Settings<Options>): Core;
}
