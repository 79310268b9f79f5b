// Value change dumps (IEEE 1364, clause 18), for GTKWave, Surfer and the vendors' viewers.
import type { Netlist } from "./netlist.ts";
import { type Batch, RESET_CLOCK } from "./sim/batches.ts";
import type { Wire } from "./sim/wires.ts";

const PERIOD_NS = 10;
const [FIRST_LETTER, LETTERS] = [33, 94];

function identifier(index: number): string {
  const letter = String.fromCharCode(FIRST_LETTER + (index % LETTERS));
  return index < LETTERS ? letter : identifier(Math.floor(index / LETTERS) - 1) + letter;
}

function header({ name, clock }: Netlist, wires: readonly Wire[]): string {
  const variables = wires.map(({ name: wire, kind, width }, index) => {
    const bits = width > 1 ? ` [${width - 1}:0]` : "";
    return `$var ${kind === "register" ? "reg" : "wire"} ${width} ${identifier(index + 1)} ${wire}${bits} $end`;
  });
  return [
    "$version Tapsmith $end",
    "$timescale 1ns $end",
    `$scope module ${name} $end`,
    `$var wire 1 ${identifier(0)} ${clock} $end`,
    ...variables,
    "$upscope $end",
    "$enddefinitions $end\n",
  ].join("\n");
}

function change(value: number | bigint, width: number, id: string): string {
  const bits = (value < 0 ? BigInt.asUintN(width, BigInt(value)) : value).toString(2);
  return width === 1 ? `${bits}${id}\n` : `b${bits} ${id}\n`;
}

/**
 * The text of a dump, piece by piece. Reset starts at time 0, and every value changes at a rising edge.
 * @param batches of a run whose probes are the wires
 * @param span the clocks to dump, from the first up to but not including the second
 */
export function* vcdChunks(
  netlist: Netlist,
  wires: readonly Wire[],
  batches: Iterable<Batch>,
  [from, to]: readonly [number, number] = [RESET_CLOCK, Infinity],
): Generator<string> {
  yield header(netlist, wires);
  const [clockId, ...ids] = Array.from({ length: wires.length + 1 }, (_, index) => identifier(index));
  const shown: (number | bigint)[] = [];
  const timeOf = (clock: number) => (clock - RESET_CLOCK) * PERIOD_NS;
  let clock = from;
  for (const { firstClock, clocks, probed } of batches) {
    const end = Math.min(to, firstClock + clocks);
    const columns = clock < end ? wires.map((_, index) => probed(index)) : [];
    const text: string[] = [];
    for (; clock < end; clock++) {
      let changes = `1${clockId}\n`;
      for (let index = 0; index < wires.length; index++) {
        const value = columns[index][clock - firstClock];
        if (value !== shown[index]) changes += change(value, wires[index].width, ids[index]);
        shown[index] = value;
      }
      const edge = clock === from ? `$dumpvars\n${changes}$end\n` : changes;
      text.push(`#${timeOf(clock)}\n${edge}#${timeOf(clock) + PERIOD_NS / 2}\n0${clockId}\n`);
    }
    yield text.join("");
    if (clock === to) break;
  }
  yield `#${timeOf(clock)}\n`;
}
