import {
  fitImage,
  formatPath,
  type GreyImage,
  type Misfit,
  rasterSource,
  type SampleSource,
  type Solved,
} from "@tapsmith/engine";
import { UsageError, warn } from "./terminal.ts";

function withMend({ cause, mend }: Misfit): string {
  const edit = mend ? `Set ${formatPath(mend.path)} to ${JSON.stringify(mend.value)}, or add` : "Add";
  return `${cause} ${edit} --fit to convert the image.`;
}

/** The pixels in raster order, as they are unless `fit` allows otherwise. */
export function imageSource(
  solved: Solved,
  image: GreyImage,
  { input, fit }: { input: string; fit?: boolean },
): SampleSource {
  const { design } = solved;
  if (design.kind === "dwt" && design.direction === "inverse") {
    throw new UsageError(`${input}: An inverse core takes coefficients, not an image. Set direction to "forward".`);
  }
  const own = [image.width, image.height];
  const size = design.kind === "dwt" && design.size.length === 2 ? design.size : own;
  const { frame, misfits } = fitImage(image, size, design.input);
  if (misfits.length > 0 && !fit)
    throw new UsageError(misfits.map((misfit) => `${input}: ${withMend(misfit)}`).join("\n"));
  const mend = design.kind === "dwt" ? ` For 2-D bands, set size to ${JSON.stringify(own)}.` : "";
  const asSignal = size === own ? [`The design takes a signal, so the rows are sent one after another.${mend}`] : [];
  for (const note of [...image.notes, ...misfits.map(({ conversion }) => conversion), ...asSignal])
    warn(`${input}: ${note}`);
  return rasterSource(frame.values);
}
