import type { AdderGraph } from "@tapsmith/adder-graph";
import type { Boundary, Structure } from "@tapsmith/dsp";
import type { z } from "zod";
import type { Architecture, LaneSums, Settings } from "../architecture.ts";
import type { InputFormat } from "../formats.ts";

export const DIRECTIONS = ["forward", "inverse"] as const;

export type Direction = (typeof DIRECTIONS)[number];

/** A wavelet transform, as it is known before its constants are chosen. */
export interface DwtTask<Built extends Structure = Structure> {
  /** The bank in the form that the architecture asks for. In a request it is quantised. */
  readonly structure: Built;
  /** `[length]` or `[width, height]`. */
  readonly size: readonly number[];
  readonly levels: number;
  readonly direction: Direction;
  readonly boundary: Boundary;
  /** What the forward core takes, and the inverse gives back. */
  readonly samples: InputFormat;
  /** The bits that the bands keep below a sample's lowest. */
  readonly fractionBits: number;
}

/** Whole numbers that one signal is multiplied by, and that can therefore share adders. */
export interface ConstantBlock {
  /** For people, as in `predict 1`. No two blocks of a design have the same. */
  readonly name: string;
  readonly constants: readonly number[];
}

/** What any wavelet architecture is asked to build. */
export interface DwtRequest<Built extends Structure = Structure> extends DwtTask<Built> {
  /** A legal module name. */
  readonly name: string;
  readonly blocks: readonly ConstantBlock[];
  /** An input for each block, and the blocks' outputs in order. `BlockMultipliers` builds from it. */
  readonly graph: AdderGraph;
  /** Where present, the graph makes these instead. */
  readonly laneSums?: LaneSums;
}

/** The engine refuses what the lists here leave out. `whyNot` is for the rest, such as sizes and kinds of bank. */
export interface DwtArchitecture<Built extends Structure = Structure, Options extends z.ZodRawShape = z.ZodRawShape>
  extends Architecture<DwtRequest<Built>, Options, DwtTask<Built>> {
  readonly directions: readonly Direction[];
  /** For an entry with one direction: the id of the entry that has the other, with the same bands. */
  readonly opposite?: string;
  readonly dimensions: readonly (1 | 2)[];
  /** The first is the default. */
  readonly boundaries: readonly Boundary[];
  /** Which constants are quantised. Only an orthogonal bank has a lattice. */
  form(settings: Settings<Options>, wavelet: Structure): Built["form"];
  /**
   * Where constants fill tables, and so cost bits and not adders: the fraction bits that they are rounded to, with no
   * search. Only limits that the design file states then apply.
   */
  constantBits?(settings: Settings<Options>): number;
  /** One at least, from the quantised structure. An architecture with no adder graph leaves this out. */
  blocks?(task: DwtTask<Built>, settings: Settings<Options>): ConstantBlock[];
}
