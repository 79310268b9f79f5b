import {
  adderCount,
  adderDepth,
  bankErrorFacts,
  functionFacts,
  makeBundle,
  matrixFacts,
  type Solved,
  verdictFacts,
} from "@tapsmith/engine";
import { Command } from "commander";
import { forceFlag, jsonFlag } from "../arguments.ts";
import { readDesign, writeFiles } from "../files.ts";
import { exitOnVerdict, labelled, present, showProgress, solveAloud } from "../terminal.ts";

function filterRows(solved: Solved): (readonly [string, string])[] {
  if (solved.kind === "dwt") return bankErrorFacts(solved.quantised);
  if (solved.kind === "matrix") return matrixFacts(solved);
  if (solved.kind === "function") return functionFacts(solved);
  if (solved.kind !== "fir") return [];
  const { taps, bits, verdict } = solved.coefficients;
  return [...verdictFacts(solved.design.filter.bands, verdict), ["Taps", `${taps.length}, of ${bits} bits`]];
}

function bundleAloud(solved: Solved): ReturnType<typeof makeBundle> {
  showProgress("Checking the hardware");
  try {
    return makeBundle(solved);
  } finally {
    showProgress();
  }
}

export const buildCommand = new Command("build")
  .description("the bundle that the studio downloads")
  .argument("<design>", "a design file")
  .requiredOption("--out <dir>", "the folder to write the bundle into")
  .addOption(forceFlag())
  .addOption(jsonFlag())
  .action(async (path: string, { out, force, json }: { out: string; force?: boolean; json?: boolean }) => {
    const solved = await solveAloud(readDesign(path));
    const { manifest, files } = bundleAloud(solved);
    writeFiles(out, files, force);
    const { graph } = solved.multiplier;
    const { luts, flipFlops } = manifest.estimate.ice40;
    present(json, manifest, () =>
      labelled([
        ...filterRows(solved),
        ...(graph.outputs.length > 0
          ? [["Adder graph", `${adderCount(graph)} adders, depth ${adderDepth(graph)}`] as const]
          : []),
        ["Ports", `${manifest.input.bits} bits in, ${manifest.output.bits} bits out, latency ${manifest.latency}`],
        ["Estimate", `${luts} iCE40 LUTs, ${flipFlops} flip-flops`],
        ["Bundle", `${manifest.top} is in ${out}, bit-exact in simulation; \`make test\` there runs Icarus`],
      ]),
    );
    exitOnVerdict(manifest.meetsSpec);
  });
