import type { Core } from "@tapsmith/cores";
import { type Netlist, outsideMemories } from "@tapsmith/rtl";
import type { Fact } from "../../hardware.ts";

const wordsOf = (memories: Netlist["memories"]) => memories.reduce((words, { depth }) => words + depth, 0);

const ramsOf = ({ memories }: Netlist) => memories.filter(({ write, outside }) => write && !outside);

export interface MemoryFigures {
  /** In the core's own RAMs. */
  readonly memoryWords: number;
  readonly memoryBits: number;
  readonly outsideMemoryWords: number;
}

export function memoryFigures(netlist: Netlist): MemoryFigures {
  const rams = ramsOf(netlist);
  const memoryBits = rams.reduce((bits, { depth, width }) => bits + depth * width, 0);
  return { memoryWords: wordsOf(rams), memoryBits, outsideMemoryWords: wordsOf(outsideMemories(netlist)) };
}

function outsideText({ name, depth, width }: Netlist["memories"][number]): string {
  return (
    `you supply a RAM of ${depth} words of ${width} bits on the ports ${name}_*, and the bench has one. On a rising ` +
    `edge it stores ${name}_wdata at ${name}_waddr if ${name}_we is high, and loads the register ${name}_rdata from ` +
    `${name}_raddr if ${name}_re is high. It cannot stall the core, and needs no clearing`
  );
}

/**
 * An image core's time and memory, from its netlist.
 * @param inputs the words of a frame
 */
export function frameCosts({ netlist, input, clocksPerInput }: Core, inputs: number) {
  const transfers = inputs / input.lanes;
  const cyclesPerFrame = Math.ceil(clocksPerInput * transfers - 1e-6);
  const memory = memoryFigures(netlist);
  const { memoryWords, memoryBits } = memory;
  const lineWords = wordsOf(ramsOf(netlist).filter(({ name }) => /_line\d+_ram$/.test(name)));
  const shares =
    memoryWords > lineWords
      ? `${lineWords} in line memories and ${memoryWords - lineWords} in the FIFOs that align the bands`
      : "all in line memories";
  const outside = outsideMemories(netlist);
  const facts: Fact[] = [
    [
      "Frame time",
      `${cyclesPerFrame} clocks, back to back: ${transfers} with an input transfer, and ${cyclesPerFrame - transfers} without`,
    ],
    ["Memory", `${memoryWords} words (${memoryBits} bits) of RAM: ${shares}`],
    ["Outside memory", outside.map(outsideText).join(". And ") || "none is connected"],
  ];
  return { facts, manifest: { cyclesPerFrame, ...memory } };
}
