import {
  type Bands,
  bandWords,
  exactSource,
  fitImage,
  formatPath,
  type GreyImage,
  type Hardware,
  inScanOrder,
  type Misfit,
  rasterSource,
  SampleError,
  type SampleSource,
  type Solved,
} from "@tapsmith/engine";
import { UsageError, warn } from "./terminal.ts";

function withMend({ cause, mend }: Misfit): string {
  const edit = mend ? `Set ${formatPath(mend.path)} to ${JSON.stringify(mend.value)}, or add` : "Add";
  return `${cause} ${edit} --fit to convert the image.`;
}

/** The pixels in the order that the core takes, as they are unless `fit` allows otherwise. */
export function imageSource(
  solved: Solved,
  hardware: Hardware,
  image: GreyImage,
  { input, fit }: { input: string; fit?: boolean },
): SampleSource {
  const { design } = solved;
  if (design.kind === "dwt" && design.direction === "inverse") {
    throw new UsageError(
      `${input}: An inverse core takes coefficients, not an image. Set direction to "forward", or give it the --json output of the forward core.`,
    );
  }
  const own = [image.width, image.height];
  const size = design.kind === "dwt" && design.size.length === 2 ? design.size : own;
  const { frame, misfits } = fitImage(image, size, hardware.core.input);
  if (misfits.length > 0 && !fit)
    throw new UsageError(misfits.map((misfit) => `${input}: ${withMend(misfit)}`).join("\n"));
  const mend = design.kind === "dwt" ? ` For 2-D bands, set size to ${JSON.stringify(own)}.` : "";
  const asSignal = size === own ? [`The design takes a signal, so the rows are sent one after another.${mend}`] : [];
  for (const note of [...image.notes, ...misfits.map(({ conversion }) => conversion), ...asSignal])
    warn(`${input}: ${note}`);
  return rasterSource(inScanOrder(hardware, frame.values));
}

/** A forward core's bands, in the order that an inverse takes. */
export function bandsSource(hardware: Hardware, bands: Bands, { input }: { input: string }): SampleSource {
  try {
    return exactSource(bandWords(hardware, bands), hardware.core.input);
  } catch (error) {
    if (!(error instanceof SampleError)) throw error;
    throw new UsageError(`${input}: ${error.message}`);
  }
}
