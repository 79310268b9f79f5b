import { packLanes, runStream, unpackLanes } from "@tapsmith/rtl";
import type { Simulation } from "../api.d.ts";
import type { Hardware } from "../hardware.ts";

/** The generated hardware, clock by clock, on samples that fit its input. */
export function simulateHardware({ core, model }: Hardware, samples: readonly bigint[]): Simulation {
  const expected = Math.floor(model(samples).length / core.output.lanes);
  const { outputs, cycles } = runStream(core.netlist, packLanes(samples, core.input), { outputs: expected });
  return { cycles, output: unpackLanes(outputs, core.output) };
}
