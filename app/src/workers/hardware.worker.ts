import type { Diagram, Schedule } from "@tapsmith/cores";
import {
  allFacts,
  type Fact,
  type Manifest,
  makeBundle,
  manifestOf,
  realise,
  type Solved,
  sourcesOf,
  testVectors,
  verify,
  zipBundle,
} from "@tapsmith/engine";
import { expose } from "comlink";
import { carryProblems } from "./transfer.ts";

export interface Generated {
  readonly manifest: Manifest;
  /** The HDL, by path. */
  readonly sources: Record<string, string>;
  /** The name in the HDL of each id of the adder graph. */
  readonly nodeWires: readonly string[];
  readonly diagram?: Diagram;
  readonly schedule?: Schedule;
  /** The lines of the data sheet. */
  readonly facts: readonly Fact[];
}

const api = {
  generate(solved: Solved): Generated {
    const hardware = realise(solved);
    return {
      manifest: manifestOf(solved, hardware),
      sources: sourcesOf(solved, hardware),
      nodeWires: hardware.core.nodeWires,
      diagram: hardware.core.diagram,
      schedule: hardware.core.schedule,
      facts: allFacts(hardware),
    };
  },
  verify(solved: Solved): void {
    const hardware = realise(solved);
    verify(hardware.core, testVectors(hardware));
  },
  bundleFiles: (solved: Solved) => makeBundle(solved).files,
  bundleZip: (solved: Solved) => zipBundle(makeBundle(solved)),
};

export type HardwareApi = typeof api;
carryProblems();
expose(api);
