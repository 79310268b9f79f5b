import { levelLengths, type Taps } from "@tapsmith/dsp";
import { type Builder, type Range, type Signal, signedWidth, union } from "@tapsmith/rtl";
import type { Core } from "../../core.ts";
import { counted, type Diagram } from "../../diagram.ts";
import { Retimer } from "../../parts/retimer.ts";
import type { DwtRequest } from "../architecture.ts";
import { periodicBandRanges } from "../parts/band-ranges.ts";
import { FrameShell } from "../parts/frame-shell.ts";
import { measureTiming } from "../parts/timing.ts";
import { bandFormat, roundedBy } from "../parts/words.ts";
import { centredTaps, modeBanks } from "./banks.ts";
import { distributedFilters, type Filtered, preAdded, slidingWindow, WINDOW } from "./datapath.ts";
import { frameStore } from "./frame-store.ts";
import { scan } from "./scan.ts";

/** The ranks of the RAMs' read registers, the window and the pre-adders. */
const SUMS_STAGE = 3;

/** A RAM whose ports take any index, as long as it is within the RAM whenever the port is in use. */
function approximations(m: Builder, name: string, depth: number, range: Range) {
  const ram = m.memory(`${name}_ram`, depth, range);
  const within = (index: Signal, inUse: Signal) =>
    index.range.max < depth ? index : m.mux(inUse, index, m.constant(0n), { min: 0n, max: BigInt(depth - 1) });
  return {
    name,
    read: (index: Signal, inUse: Signal) => ram.read(within(index, inUse)),
    write: (index: Signal, word: Signal, flag: Signal) => ram.write(within(index, flag), word, flag),
  };
}

function diagramOf(lengths: readonly number[], { planes, stages }: Filtered): Diagram {
  const words = 2 * lengths[0] + lengths.slice(1, 3).reduce((sum, length) => sum + length, 0);
  const scanner = {
    label: "Scan",
    detail: `${counted(lengths.length, "level")}, wrapping around`,
    role: "control",
  } as const;
  const roms = { label: "ROM", detail: "24 words, chosen by the mode", role: "storage" } as const;
  return [
    { label: "Frame RAM", detail: counted(words, "word"), role: "storage", fedBy: scanner },
    { label: "Window", detail: `${WINDOW} samples, 4 pre-adders`, role: "storage" },
    { label: "Bit plane", detail: "4 multiplexers, 3 adders", role: "arithmetic", copies: planes, fedBy: roms },
    { label: "Adder tree", detail: counted(stages - 2, "stage"), role: "arithmetic", copies: 2 },
  ];
}

/** One datapath for every level: it scans the frame, and then each approximation that it has stored. */
export function distributedLine(request: DwtRequest<Taps>): Core {
  const { samples, levels, fractionBits } = request;
  const lengths = levelLengths(request.size[0], levels - 1, WINDOW, "periodization");
  const banks = modeBanks(request.structure);
  const { modes, shift } = centredTaps(banks);
  const ranges = banks.map((bank) => periodicBandRanges(bank, request));

  const shell = new FrameShell(request.name, samples, lengths[0], 1);
  const { m, reset } = shell;
  const { advance, finish } = shell.inLockstep();
  const pipeline = { m, clocking: { enable: advance } };
  const tags = new Retimer(m, pipeline.clocking);
  const isLevel = (level: Signal, index: number) => m.equal(level, m.constant(BigInt(index)));
  const store = frameStore(shell, lengths[0]);
  const scanned = scan(shell, store, lengths, advance);

  m.section(
    "Each level's samples. Odd and even levels keep their approximations apart, as a scan reads its start twice.",
  );
  const rams = lengths.slice(1, 3).map((depth, parity) => {
    const held = ranges.flatMap((each) => each.slice(0, -1).filter((_, level) => level % 2 === parity));
    return approximations(m, `a_${parity === 0 ? "odd" : "even"}`, depth, union(...held.map(({ low }) => low)));
  });
  const readsRam = (level: Signal, parity: number) =>
    parity === 0 ? m.bit(level, 0) : m.not(m.or(m.bit(level, 0), isLevel(level, 0)));
  // With one level, the zeros below a sample would only add bit planes.
  const scale = levels > 1 ? fractionBits : 0;
  const x = rams.reduce(
    (other, { name, read }, parity) => {
      const word = m.delay(`${name}_q`, read(scanned.index, readsRam(scanned.level, parity)), pipeline.clocking);
      return m.mux(readsRam(tags.at(scanned.level, 1), parity), word, other);
    },
    m.shiftRight(m.delay("sample_q", store.read(scanned.index), pipeline.clocking), -scale),
  );

  m.section("Window and pre-adders: both filters are symmetric.");
  const sums = preAdded(pipeline, "s", slidingWindow(pipeline, "x", x));
  const mode = tags.at(store.mode, SUMS_STAGE);
  const filtered = distributedFilters(pipeline, "da", { sums: { low: sums, high: sums }, mode, modes });

  m.section("Results: the low band at even samples and the high band at odd ones, rounded once.");
  const stage = SUMS_STAGE + filtered.stages + 1;
  const exact = m.named("exact", m.mux(tags.at(scanned.odd, stage - 1), filtered.high, filtered.low));
  const rounded = roundedBy(m, exact, shift + scale - fractionBits);
  const bits = signedWidth(union(...ranges.flat().flatMap(({ low, high }) => [low, high])));
  const result = m.delay("result_q", m.slice(rounded, 0, { width: bits, signed: true }), pipeline.clocking);
  const valid = new Retimer(m, { enable: advance, reset }).at(scanned.completes, stage);
  const [level, odd, endsLevel] = [scanned.level, scanned.odd, scanned.endsLevel].map((tag) => tags.at(tag, stage));
  const isLastLevel = m.named("last_level", isLevel(level, levels - 1));
  const isKept = m.named("is_kept", m.not(m.or(odd, isLastLevel)), "an approximation that the next level needs");
  const moves = m.named("result_moves", m.and(valid, advance));

  const place = m.register("place_q", { min: 0n, max: BigInt(Math.ceil(lengths[0] / 2) - 1) });
  const nextPlace = m.mux(endsLevel, m.constant(0n), m.add(place, m.constant(1n)));
  place.drive(nextPlace, { enable: m.and(moves, odd), reset });
  for (const [parity, { name, write }] of rams.entries()) {
    const isOwn = parity === 0 ? m.not(m.bit(level, 0)) : m.bit(level, 0);
    write(place, result, m.named(`${name}_write`, m.and(moves, isKept, isOwn)));
  }
  scanned.resume(m.and(moves, endsLevel, m.not(isLastLevel)));

  const band = m.mux(odd, m.add(level, m.constant(1n)), m.constant(0n));
  const last = m.and(endsLevel, isLastLevel);
  const netlist = finish({ valid: m.and(valid, m.not(isKept)), last, words: [result, band] }, bits);
  const { latency, pause } = measureTiming(netlist, lengths[0], []);
  return {
    ...{ netlist, latency, clocksPerInput: (lengths[0] + pause) / lengths[0], nodeWires: [] },
    input: { ...samples, lanes: 1 },
    output: { ...bandFormat(bits), lanes: 1 },
    diagram: diagramOf(lengths, filtered),
  };
}
