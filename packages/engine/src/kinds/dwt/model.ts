import type { Core, DwtRequest } from "@tapsmith/cores";
import type { Structure } from "@tapsmith/dsp";
import type { Hardware } from "../hardware.ts";
import type { DwtDesign } from "./schema.ts";

/** A generated core, and what it was generated from. */
export interface Generated<Built extends Structure = Structure> {
  readonly request: DwtRequest<Built>;
  readonly core: Core;
  /** The request's structure before it was quantised. */
  readonly ideal: Built;
  readonly settings: DwtDesign["hardware"];
}

/** What a core computes, told without its netlist. Its facts and manifest join those that every wavelet core has. */
export type DwtModel = Omit<Hardware, "core" | "purpose">;

/** Written as a method, so that one table can hold the functions of every form. */
export type Modelling = { of(generated: Generated): DwtModel }["of"];
