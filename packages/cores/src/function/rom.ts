import type { FunctionArchitecture } from "./request.ts";
import { FunctionShell, rangeOfTable, type Staged } from "./shell.ts";

export const rom: FunctionArchitecture<Record<never, never>> = {
  label: "ROM",
  whenToChoose: "The correctly rounded table. It suits narrow inputs, irregular tables, and chips with RAM to spare.",
  options: {},
  generate(request) {
    const shell = new FunctionShell(request);
    const { m, moving } = shell.pipeline;
    const { signal: address, stage } = shell.address;
    m.section("The table. A register follows each read, so that synthesis can use block RAM.");
    const values = request.lanes.map(({ table }, lane): Staged => {
      const name = shell.laneName(lane);
      const words = request.octants ? table.slice(0, -1) : table;
      const memory = m.memory(`${name}_rom`, words.length, rangeOfTable(words), words.map(BigInt));
      if (!request.octants) return { signal: memory.read(address), stage };

      // The octant's end stands apart, or that one word would double the memory.
      const top = address.width - 1;
      const word = m.delay(`${name}_word_q`, memory.read(m.slice(address, 0, { width: top, signed: false })), moving);
      const atEnd = m.delay(`${name}_end_q`, m.bit(address, top), moving);
      return { signal: m.mux(atEnd, m.constant(BigInt(table[words.length])), word), stage: stage + 1 };
    });
    return shell.finish(values, 0);
  },
};
