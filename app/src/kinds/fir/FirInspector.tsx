import "./fir.css";
import { useSolved } from "../../store/results.ts";
import { OptimiserSection } from "../common/OptimiserSection.tsx";
import { CoefficientsSection } from "./CoefficientsSection.tsx";
import { HardwareSection } from "./HardwareSection.tsx";
import { SpecificationSection } from "./SpecificationSection.tsx";

export function FirInspector() {
  const hasGraph = useSolved("fir")?.structure.blocks.length !== 0;
  return (
    <>
      <SpecificationSection />
      <CoefficientsSection />
      <HardwareSection />
      {hasGraph && <OptimiserSection />}
    </>
  );
}
