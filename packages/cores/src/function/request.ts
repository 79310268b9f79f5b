import type { ProductSum } from "@tapsmith/dsp";
import type { z } from "zod";
import type { Architecture } from "../architecture.ts";
import type { InputFormat } from "../formats.ts";

/** One function of the address, in both the forms that can be built. */
export interface FunctionLane {
  /** The correctly rounded output at each address. */
  readonly table: readonly number[];
  readonly sum: ProductSum;
}

/** The address is the input less its lowest value, or, with `octants`, an angle folded into the first octant. */
export interface FunctionTask {
  readonly input: InputFormat;
  /** The lanes are then a sine and a cosine, and their tables include the octant's end. */
  readonly octants: boolean;
  readonly lanes: readonly FunctionLane[];
  /** The low bits of every sum that are dropped. */
  readonly guardBits: number;
  readonly outputBits: number;
}

export interface FunctionRequest extends FunctionTask {
  readonly name: string;
}

export type FunctionArchitecture<Options extends z.ZodRawShape = z.ZodRawShape> = Architecture<
  FunctionRequest,
  Options,
  FunctionTask
>;

export function addressBits({ input, octants }: Pick<FunctionTask, "input" | "octants">): number {
  return octants ? input.bits - 2 : input.bits;
}
