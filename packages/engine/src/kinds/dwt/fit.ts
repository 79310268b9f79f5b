// Whether an architecture takes a design, and the way out if not.
import { DWT_ARCHITECTURES, type DwtArchitecture, type DwtTask } from "@tapsmith/cores";
import { bankOf, FILTER_NAMES, hasLattice, liftedLengths, type Mend, pow, type Structure } from "@tapsmith/dsp";
import { type Problem, refuse } from "../../design/problems.ts";
import type { DwtDesign } from "./schema.ts";

const ENTRIES = Object.entries<DwtArchitecture>(DWT_ARCHITECTURES);
const MOST_GROWTH = 2 ** 40;
const ARCHITECTURE = ["hardware", "architecture"];

export const architectureOf = ({ hardware }: DwtDesign): DwtArchitecture => DWT_ARCHITECTURES[hardware.architecture];

/** What an entry's own lists rule out. */
export function listedObstacle(entry: DwtArchitecture, design: DwtDesign, wavelet: Structure): Problem | undefined {
  const { size, direction, boundary, hardware } = design;
  const only = (key: string, what: string, allowed: readonly string[]): Problem => ({
    path: [key],
    message: `The ${entry.label} architecture takes only the ${what} ${allowed.join(" or ")}.`,
    mends: [{ label: `Use ${allowed[0]}`, path: [key], value: allowed[0] }],
  });
  if (!entry.dimensions.some((dimensions) => dimensions === size.length)) {
    const shape = size.length === 1 ? "images, of a size [width, height]" : "signals, of a size [length]";
    return { path: ["size"], message: `The ${entry.label} architecture takes only ${shape}.` };
  }
  if (!entry.directions.includes(direction)) return only("direction", "direction", entry.directions);
  if (boundary && !entry.boundaries.includes(boundary)) return only("boundary", "boundary", entry.boundaries);
  if (entry.form(hardware, wavelet) === "lattice" && !hasLattice(bankOf(wavelet))) {
    const message = `The ${entry.label} architecture is a lattice here, which only an orthogonal bank has, such as db4.`;
    return { path: ["wavelet"], message };
  }
  return undefined;
}

function otherArchitectures(design: DwtDesign, wavelet: Structure): Mend[] {
  const { opposite } = architectureOf(design);
  return ENTRIES.filter(([id, entry]) => id !== design.hardware.architecture && !listedObstacle(entry, design, wavelet))
    .toSorted(([a], [b]) => Number(b === opposite) - Number(a === opposite))
    .slice(0, 1)
    .map(([id, { label }]) => ({ label: `Use ${label}`, path: ARCHITECTURE, value: id }));
}

/** Throws for what can be told before the bank is factored. */
export function checkShape(design: DwtDesign, wavelet: Structure): void {
  const { size, levels, optimiser } = design;
  const shortest = Math.min(...size);
  const most = liftedLengths(shortest, levels).indexOf(1);
  if (most >= 0 && most < levels) {
    refuse(
      ["levels"],
      `A level needs 2 samples or more, and ${shortest} samples are down to 1 after level ${most}. ` +
        `For ${levels} levels, the size must be at least ${(1 << (levels - 1)) + 1}.`,
      { label: `Use ${most}`, path: ["levels"], value: most },
    );
  }
  if (optimiser.objective === "registers") {
    const path = ["optimiser", "objective"];
    const message = "A wavelet architecture places its own registers: look for them among its options in hardware.";
    refuse(path, message, { label: "Count adders", path, value: "adders" });
  }
  const bank = bankOf(wavelet);
  const gain = Math.max(...FILTER_NAMES.map((name) => bank[name].reduce((sum, tap) => sum + Math.abs(tap), 0)));
  if (!(pow(gain, levels * size.length) < MOST_GROWTH)) {
    const grows = `This bank can magnify a signal ${gain.toPrecision(2)} times in one pass`;
    refuse(["wavelet"], `${grows}, so its words would grow without use. Take smaller constants or fewer levels.`);
  }
  const listed = listedObstacle(architectureOf(design), design, wavelet);
  if (listed) refuse(listed.path, listed.message, ...(listed.mends ?? []), ...otherArchitectures(design, wavelet));
}

/** Throws for what only the entry itself can tell. */
export function checkTask(design: DwtDesign, wavelet: Structure, task: DwtTask): void {
  const obstacle = architectureOf(design).whyNot?.(task, design.hardware);
  if (!obstacle) return;
  const { reason, mend } = obstacle;
  if (!mend) refuse(ARCHITECTURE, reason, ...otherArchitectures(design, wavelet));
  const keys = mend.option.split(".").map((key) => (/^\d+$/.test(key) ? Number(key) : key));
  const path = mend.option in design.hardware ? ["hardware", mend.option] : keys;
  refuse(path, reason, { label: `Use ${mend.value}`, path, value: mend.value as Mend["value"] });
}
