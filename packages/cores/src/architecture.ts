import type { z } from "zod";
import type { Core } from "./core.ts";

/** An entry of a table of architectures, which the schema, the forms and the conformance suite all read. */
export interface Architecture<Request, Options extends z.ZodRawShape = z.ZodRawShape> {
  readonly label: string;
  readonly whenToChoose: string;
  /** The keys that stand beside `architecture` in a design's `hardware`. Each has a title and a description. */
  readonly options: Options;
  generate(request: Request, options: z.output<z.ZodObject<Options>>): Core;
}
