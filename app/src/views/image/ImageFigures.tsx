import type { FrameFigures } from "@tapsmith/engine";
import { Reading } from "../simulate/signals/Reading.tsx";
import type { ImageResult } from "./jobs/input.ts";

const grouped = (count: number) => count.toLocaleString("en");

export function CoreHeadings() {
  return (
    <thead>
      <tr>
        <th>Core</th>
        <th title="Clocks from reset to the frame's last output, without stalls">Cycles a frame</th>
        <th title="Clocks from the first input to the first output">Latency</th>
        <th title="In all the core's RAMs">Memory words</th>
      </tr>
    </thead>
  );
}

export function CoreCells({ cycles, latency, memoryWords, memoryBits, outsideMemoryWords }: FrameFigures) {
  return (
    <>
      <td>{grouped(cycles)}</td>
      <td>{grouped(latency)}</td>
      <td title={`${grouped(memoryBits)} bits`}>
        {grouped(memoryWords)}
        {outsideMemoryWords > 0 && ` + ${grouped(outsideMemoryWords)} outside`}
      </td>
    </>
  );
}

const BY_BLOCKS = "The built matrix on each block's rows and columns, unrounded; then the given one's exact inverse.";

const decibels = (psnrDb: number) => (Number.isFinite(psnrDb) ? `${psnrDb.toFixed(1)} dB` : "exact");

function CoreTable({ cores }: { cores: NonNullable<ImageResult["cores"]> }) {
  return (
    <table aria-label="The cores">
      <CoreHeadings />
      <tbody>
        {Object.entries(cores).map(([direction, figures]) => (
          <tr key={direction}>
            <th scope="row">{direction}</th>
            {figures ? <CoreCells {...figures} /> : <td colSpan={3}>in software</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function ImageFigures({ result }: { result: ImageResult }) {
  const { psnrDb, unchangedPsnrDb, largestError, kept, coefficients, cores } = result;
  return (
    <div className="toolbar readings">
      <dl>
        <Reading
          label="PSNR"
          help="The span from black to white over the RMS difference between the reconstruction and the input."
        >
          {decibels(psnrDb)}
        </Reading>
        {unchangedPsnrDb !== undefined && (
          <Reading label="With no error allowed" help="The PSNR if the entries were only rounded.">
            {decibels(unchangedPsnrDb)}
          </Reading>
        )}
        <Reading label="Peak error" help="The largest difference at any pixel, in its last bit (LSB).">
          {grouped(largestError)} LSB
        </Reading>
        <Reading label="Kept" help={`Of ${grouped(coefficients)} coefficients. The others reach the inverse as 0.`}>
          {grouped(kept)}
        </Reading>
      </dl>
      <span className="spacer" />
      {cores ? (
        <CoreTable cores={cores} />
      ) : (
        <span className="hint two-lines" title={BY_BLOCKS}>
          {BY_BLOCKS}
        </span>
      )}
    </div>
  );
}
