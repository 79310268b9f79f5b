import type { Netlist } from "../netlist.ts";
import type { Probe } from "./machine.ts";

/** A signal that has a name in the HDL. */
export interface Wire extends Probe {
  readonly name: string;
  readonly kind: "input" | "output" | "register" | "wire";
  readonly comment?: string;
}

/** The ports, then the named nets in the order of the data. */
export function wiresOf({ ports, nets }: Netlist): Wire[] {
  return [
    ...ports.map(
      ({ name, direction, net, width }): Wire => ({ name, kind: direction, net, low: 0, width, signed: false }),
    ),
    ...nets.flatMap(({ name, cell, width, signed, comment }, net): Wire[] => {
      if (name === undefined || cell.kind === "input") return [];
      return [{ name, kind: cell.kind === "register" ? "register" : "wire", net, low: 0, width, signed, comment }];
    }),
  ];
}
