import { DWT_ARCHITECTURES } from "@tapsmith/cores";
import type { CoreComparison, DwtDesign } from "@tapsmith/engine";
import { useState } from "react";
import { Dialog } from "../../kit/Dialog.tsx";
import { counted } from "../../kit/quantity.ts";
import { Tip } from "../../kit/Tip.tsx";
import { JobFailure, JobProgress } from "../simulate/JobStatus.tsx";
import type { Setup } from "../simulate/jobs/rig.ts";
import { useJob } from "../simulate/use-job.ts";
import { CoreCells, CoreHeadings } from "./ImageFigures.tsx";

interface Props {
  setup: Setup;
  design: DwtDesign;
}

function Row({ row, isOwn }: { row: CoreComparison; isOwn: boolean }) {
  const { architecture, direction, wavelet, figures, refusal } = row;
  const { label } = DWT_ARCHITECTURES[architecture];
  return (
    <tr aria-current={isOwn}>
      <th scope="row">
        {label.includes(direction) ? label : `${label}, ${direction}`}
        {isOwn && <span className="hint"> (this design)</span>}
        {wavelet && figures && <span className="hint"> (with {wavelet})</span>}
      </th>
      {figures ? (
        <CoreCells {...figures} />
      ) : (
        <td colSpan={3} className="refusal">
          {refusal}
        </td>
      )}
    </tr>
  );
}

function CompareDialog({ setup, design, onClose }: Props & { onClose(): void }) {
  const answer = useJob("compareImageCores", setup, undefined);
  const { size, levels, direction, hardware } = design;
  const summary = `One frame of ${size.join(" × ")} pixels over ${counted(levels, "level")}, run through each core.`;
  return (
    <Dialog title="Architectures compared" summary={summary} width={720} className="core-comparison" onClose={onClose}>
      <JobFailure of={[answer]} />
      {!answer.value && <JobProgress />}
      {answer.value && (
        <table className="data-table" aria-label="Every architecture">
          <CoreHeadings />
          <tbody>
            {answer.value.map((row) => (
              <Row
                key={row.architecture + row.direction}
                row={row}
                isOwn={row.architecture === hardware.architecture && row.direction === direction}
              />
            ))}
          </tbody>
        </table>
      )}
    </Dialog>
  );
}

export function Compare(props: Props) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Tip text="The cycles, latency and memory of every architecture, for this size.">
        <button type="button" className="button outlined" onClick={() => setOpen(true)}>
          Compare
        </button>
      </Tip>
      {isOpen && <CompareDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
