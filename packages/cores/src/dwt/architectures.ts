import type { DwtArchitecture } from "./architecture.ts";
import { interlaced, parallel } from "./column-scan/index.ts";
import { distributed } from "./distributed/index.ts";
import { dualTree } from "./dual-tree/index.ts";
import { foldedLattice } from "./folded-lattice/index.ts";
import { lifting } from "./lifting/index.ts";
import { polyphase } from "./polyphase/index.ts";
import { twoStage } from "./two-stage/index.ts";

export const DWT_ARCHITECTURES = {
  lifting,
  polyphase,
  "two-stage": twoStage,
  distributed,
  "dual-tree": dualTree,
  "folded-lattice": foldedLattice,
  interlaced,
  parallel,
} satisfies Record<string, DwtArchitecture>;

export type DwtArchitectureId = keyof typeof DWT_ARCHITECTURES;
