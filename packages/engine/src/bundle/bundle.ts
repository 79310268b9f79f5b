import type { Core } from "@tapsmith/cores";
import { estimate } from "@tapsmith/rtl";
import { strToU8, zipSync } from "fflate";
import { printJson } from "../design/print-json.ts";
import { describeProblem } from "../design/problems.ts";
import type { DesignFile } from "../design/schema.ts";
import type { Hardware } from "../kinds/hardware.ts";
import { realise, type Solved } from "../kinds/solve.ts";
import type { Bundle, Manifest } from "../library/api.d.ts";
import { testVectors, verify } from "../simulation/verify.ts";
import { fuseSocCore, makefile } from "./build-files.ts";
import { dataSheet, GENERATOR, sourceHeader } from "./data-sheet.ts";
import { LANGUAGES } from "./languages.ts";

const MANIFEST_VERSION = 1;

const languageOf = ({ design }: Solved) => LANGUAGES[design.hardware.language];
const sourcePath = (solved: Solved, { netlist }: Core) => `rtl/${netlist.name}.${languageOf(solved).extension}`;

/** The HDL sources, by path. */
export function sourcesOf(solved: Solved, hardware: Hardware): Record<string, string> {
  const { core } = hardware;
  return { [sourcePath(solved, core)]: languageOf(solved).print(core.netlist, sourceHeader(hardware)) };
}

export function manifestOf(solved: Solved, { core, manifest, ice40 }: Hardware): Manifest {
  const { kind, meetsSpec } = solved;
  const { netlist, input, output, latency, clocksPerInput } = core;
  const estimates = estimate(netlist);
  return {
    version: MANIFEST_VERSION,
    top: netlist.name,
    sources: [sourcePath(solved, core)],
    kind,
    ...manifest,
    ...{ meetsSpec, input, output, clocksPerInput, latency },
    estimate: { ...estimates, ice40: { ...estimates.ice40, ...ice40 } },
    generator: GENERATOR,
  };
}

/** States the width that followed from `droppedBits` alone, since no width stands for full precision. */
function frozenFile({ file }: Solved, { output }: Core): DesignFile {
  if (file.kind !== "fir") return file;
  const widthIsImplied = file.output?.droppedBits && file.output.bits === undefined;
  return widthIsImplied ? { ...file, output: { bits: output.bits, ...file.output } } : file;
}

/** Everything that a user takes away. It is made only of hardware that has just passed its own check. */
export function makeBundle(solved: Solved): Bundle {
  const hardware = realise(solved);
  const { core } = hardware;
  const { name } = core.netlist;
  const vectors = testVectors(hardware);
  verify(core, vectors);

  const manifest = manifestOf(solved, hardware);
  const stimulus = hardware.stimulus();
  const language = languageOf(solved);
  const bench = Object.entries(language.testbench(core.netlist, vectors));
  const files = {
    ...sourcesOf(solved, hardware),
    ...Object.fromEntries(bench.map(([file, text]) => [`tb/${file}`, text])),
    ...hardware.files(),
    "model/input.txt": `${(hardware.bench?.softwareInput(stimulus) ?? stimulus).join("\n")}\n`,
    "model/expected.txt": `${(hardware.excerpt ?? hardware.bench ?? hardware).model(stimulus).join("\n")}\n`,
    Makefile: makefile(name, language, hardware.excerpt?.setting),
    [`${name}.core`]: fuseSocCore(name, language),
    [`${name}.tapsmith.json`]: printJson(frozenFile(solved, core)),
    "manifest.json": printJson(manifest),
  };
  return {
    manifest,
    files: {
      "README.md": dataSheet(hardware, solved.design.hardware.language, manifest.estimate.ice40, Object.keys(files)),
      ...files,
    },
    warnings: solved.warnings.map(describeProblem),
  };
}

/** The bundle as a zip file, with a fixed date so that the same design gives the same bytes. */
export function zipBundle({ files }: Bundle): Uint8Array {
  const entries = Object.entries(files).map(([path, text]) => [path, strToU8(text)]);
  return zipSync(Object.fromEntries(entries), { mtime: new Date(2000, 0, 1) });
}
