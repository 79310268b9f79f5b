// Seeded random designs, the same number for each architecture, small enough for Yosys to take seconds.
import { DWT_ARCHITECTURES, FIR_ARCHITECTURES, FUNCTION_ARCHITECTURES } from "@tapsmith/cores";
import { canExplore, DesignError, realise, solve, solveCandidate, sweep } from "@tapsmith/engine";
import { type Netlist, Random } from "@tapsmith/rtl";

export interface Specimen {
  readonly family: string;
  /** Its place within its family. */
  readonly index: number;
  readonly netlist: Netlist;
}

/** The bits that cells drive, as a limit on size that does not depend on the estimate. */
const MOST_BITS = 7000;

function filter(dice: Random, architecture: string): object {
  const [length, bits, cutoff] = [dice.between(7, 48), dice.between(8, 16), 0.1 + 0.6 * dice.fraction()];
  const centre = (length - 1) * dice.pick([0.5, 0.5, 0.5, 0.3]);
  const taps = Array.from({ length }, (_, k) => {
    const angle = Math.PI * cutoff * (k - centre) || 1e-9;
    return Math.round(0.9 * 2 ** (bits - 1) * (Math.sin(angle) / angle) * Math.cos((2 * (k - centre)) / length));
  });
  const input = { bits: dice.between(8, 16), signed: dice.fraction() < 0.85 };
  return {
    filter: { taps },
    input,
    output: dice.pick([{}, {}, { bits: 16 }, { bits: input.bits, rounding: dice.pick(["half-even", "faithful"]) }]),
    rate: dice.pick([{}, {}, {}, {}, { decimate: dice.between(2, 4) }, { interpolate: 2 }, { channels: 2 }]),
    hardware: { architecture, skidBuffer: dice.fraction() < 0.2 },
  };
}

function wavelet(dice: Random, architecture: string): object {
  const bank = dice.pick(["legall-5/3", "cdf-9/7", "haar", "db2", "db3", "bior2.2", "halfband-9/16"]);
  return {
    kind: "dwt",
    wavelet: architecture === "dual-tree" ? "farras" : bank,
    levels: dice.between(1, 3),
    size: dice.pick([[32], [64], [256], [1024], [32, 32], [256, 16]]),
    direction: dice.pick(["forward", "inverse"]),
    input: { bits: dice.between(8, 12) },
    hardware: { architecture },
  };
}

function constants(dice: Random): object {
  const values = Array.from({ length: dice.between(3, 24) }, () => dice.between(-(2 ** 13), 2 ** 13));
  const objective = dice.pick(["adders", "registers", "full-adders"]);
  return { kind: "constants", constants: values, input: { bits: dice.between(8, 16) }, optimiser: { objective } };
}

function elementary(dice: Random, architecture: string): object {
  return {
    kind: "function",
    function: { type: dice.pick(["exp2", "log2", "sqrt", "reciprocal", "sine-cosine"]) },
    input: { bits: dice.between(6, 10) },
    optimiser: { effort: 0 },
    hardware: { architecture },
  };
}

function matrix(dice: Random): object {
  const [rows, columns, most] = [dice.between(2, 6), dice.between(2, 6), 2 ** dice.between(4, 9)];
  return {
    kind: "matrix",
    matrix: Array.from({ length: rows }, () => Array.from({ length: columns }, () => dice.between(-most, most))),
    input: { bits: dice.between(8, 14) },
    optimiser: { objective: dice.pick(["adders", "registers"]) },
  };
}

const families = (kind: string, table: object, draw: (dice: Random, architecture: string) => object) =>
  Object.keys(table).map((id) => [`${kind} ${id}`, (dice: Random) => draw(dice, id)] as const);

const FAMILIES: readonly (readonly [string, (dice: Random) => object])[] = [
  ...families("fir", FIR_ARCHITECTURES, filter),
  ...families("dwt", DWT_ARCHITECTURES, wavelet),
  ...families("function", FUNCTION_ARCHITECTURES, elementary),
  ["constants", constants],
  ["matrix", matrix],
];

/** One of the explorer's candidates for a design, within its architecture. */
async function build(design: object, dice: Random): Promise<Netlist | undefined> {
  try {
    let solved = await solve(design, { mostEffort: 0 });
    if (canExplore(solved)) {
      const candidates = sweep(solved);
      const own = candidates.filter(({ family, change }) => family === candidates[0].family && change !== "widths");
      solved = await solveCandidate(solved.file, dice.pick(own));
    }
    const { netlist } = realise(solved).core;
    const cells = netlist.nets.filter(({ cell }) => !["slice", "concat", "constant"].includes(cell.kind));
    const bits = cells.reduce((sum, { cell, width }) => sum + (cell.kind === "product" ? width * width : width), 0);
    return bits <= MOST_BITS ? netlist : undefined;
  } catch (error) {
    if (error instanceof DesignError) return undefined;
    throw error;
  }
}

/** Different names give different designs. Each has its own seed, so a new architecture leaves the rest as they are. */
export async function corpus(name: "fit" | "unseen", perFamily: number): Promise<Specimen[]> {
  const specimens: Specimen[] = [];
  for (let index = 0; index < perFamily; index++) {
    for (const [family, draw] of FAMILIES) {
      const dice = new Random(
        [...`${name} ${family} ${index}`].reduce((hash, c) => (hash * 31 + c.charCodeAt(0)) >>> 0, 0),
      );
      let netlist: Netlist | undefined;
      for (let tries = 0; !netlist && tries < 100; tries++) netlist = await build(draw(dice), dice);
      if (!netlist) throw new Error(`No small design was found for ${family}.`);
      specimens.push({ family, index, netlist });
    }
  }
  return specimens;
}
