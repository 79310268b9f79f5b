import { adderCount, adderDepth } from "@tapsmith/adder-graph";
import type { Solved } from "@tapsmith/engine";
import type { FpgaEstimate } from "@tapsmith/rtl";
import { Check, ShieldCheck, X } from "lucide-react";
import { type Figure, figuresOf } from "../kinds/kinds.ts";
import { ProgressBar } from "../kit/ProgressBar.tsx";
import { counted, tidy } from "../kit/quantity.ts";
import { Explained } from "../kit/Tip.tsx";
import { stopSearch } from "../store/follow-design.ts";
import { useResults } from "../store/results.ts";

function graphFigures({ multiplier: { graph, optimal, lowerBound } }: Solved): Figure[] {
  if (graph.outputs.length === 0) return [];
  const adders = adderCount(graph);
  const proof = optimal ? "It is proved optimal." : lowerBound > 0 ? `No graph can cost less than ${lowerBound}.` : "";
  return [
    {
      text: adders > 0 ? `${counted(adders, "adder")}, depth ${adderDepth(graph)}` : "products are shifts",
      help: `The adder graph that makes the products, and its longest chain of adders. ${proof}`,
    },
  ];
}

function resources({ luts, flipFlops, dspBlocks, ramBlocks }: FpgaEstimate): string {
  const counts = Object.entries({ LUT: luts, FF: flipFlops, DSP: dspBlocks, RAM: ramBlocks });
  return counts
    .flatMap(([unit, count]) => (count > 0 || unit === "LUT" ? `${count.toLocaleString("en")} ${unit}` : []))
    .join(", ");
}

function useHardwareFigures(): Figure[] {
  const { solved, hardware, hardwareErrors, verified } = useResults();
  if (hardwareErrors.length > 0)
    return [{ text: "cannot be built", help: hardwareErrors[0].message, icon: X, tone: "bad" }];
  if (!hardware) return [];
  const { estimate, latency, clocksPerInput } = hardware.manifest;
  const { ice40, xilinx7, asic } = estimate;
  const check: Figure = {
    text: "bit-exact",
    help: "The hardware matched a plain integer model clock by clock: limit cases, noise, stalls and a reset.",
    icon: ShieldCheck,
    tone: "good",
  };
  return [
    {
      text: `~${resources(ice40)}`,
      help: `An estimate for an iCE40, at about ${Math.round(1000 / ice40.longestPathNs)} MHz. On a Xilinx 7: ${resources(xilinx7)}. As gates: ${counted(asic.gateEquivalents, "NAND")}.`,
    },
    { text: `latency ${latency.toLocaleString("en")}`, help: "Clocks from the first input to the first output." },
    ...(tidy(clocksPerInput, 3) > 1
      ? [{ text: `${tidy(clocksPerInput, 3)} clocks a sample`, help: "The steady clocks for each input." }]
      : []),
    ...(verified === solved ? [check] : []),
  ];
}

function WorkUnderWay() {
  const progress = useResults((results) => results.progress);
  const checking = useResults(
    ({ solved, stale, verified, hardwareErrors }) => !stale && solved !== verified && hardwareErrors.length === 0,
  );
  if (progress) return <ProgressBar progress={progress} ending="Stop" onEnd={stopSearch} />;
  if (!checking) return null;
  return (
    <div className="search-progress late">
      Checking the hardware
      <progress aria-label="Checking the hardware" />
    </div>
  );
}

export function StatusStrip() {
  const solved = useResults((results) => results.solved);
  const stale = useResults((results) => results.stale);
  const busy = useResults((results) => results.progress !== undefined);
  const hardware = useHardwareFigures();
  const figures = solved ? [...figuresOf(solved), ...graphFigures(solved), ...hardware] : [];
  return (
    <footer className="status-strip">
      <div className="figures" role="status" aria-label="Result" aria-busy={busy} data-stale={stale}>
        {figures.map(({ text, help, tone, icon }) => {
          const Icon = icon ?? (tone && { good: Check, bad: X }[tone]);
          return (
            <Explained key={text} help={help} className={`with-icon ${tone ?? ""}`}>
              {Icon && <Icon />}
              {text}
            </Explained>
          );
        })}
      </div>
      <WorkUnderWay />
    </footer>
  );
}
