import type { DwtArchitecture } from "./architecture.ts";
import { lifting } from "./lifting/index.ts";
import { polyphase } from "./polyphase/index.ts";

export const DWT_ARCHITECTURES = {
  lifting,
  polyphase,
} satisfies Record<string, DwtArchitecture>;

export type DwtArchitectureId = keyof typeof DWT_ARCHITECTURES;
