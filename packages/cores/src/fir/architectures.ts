import { direct } from "./direct.ts";
import { distributed } from "./distributed/index.ts";
import { mac } from "./mac/index.ts";
import { parallel } from "./parallel/index.ts";
import { residue } from "./residue/index.ts";
import { digitSerial } from "./serial/index.ts";
import { transposed } from "./transposed.ts";

export const FIR_ARCHITECTURES = {
  transposed,
  direct,
  parallel,
  mac,
  distributed,
  "digit-serial": digitSerial,
  residue,
};

export type FirArchitectureId = keyof typeof FIR_ARCHITECTURES;
