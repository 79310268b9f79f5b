import { type DwtTask, inputRange } from "@tapsmith/cores";
import { noise } from "../../../simulation/samples.ts";
import type { Generated } from "../model.ts";
import { weightsOf } from "../stimulus.ts";
import { inOrder } from "./order.ts";
import type { ImageTransform } from "./transform.ts";

/**
 * Images that take a 2-D transform to its limits, the most telling first, and then noise. A single image has a
 * vertical stripe of each kind.
 */
function limitImages(task: DwtTask, count: number): bigint[][] {
  const [width, height] = task.size;
  const { min, max } = inputRange(task.samples);
  const random = noise(task.samples, count * width * height);
  const weights = (band: number) => task.size.map((length) => weightsOf({ ...task, size: [length] }, band));
  type Painter = (x: number, y: number) => bigint | undefined;
  const worstSigns = (band: number, sign: number): Painter => {
    const [across, down] = weights(band);
    return (x, y) => (across[x] * down[y] === 0 ? undefined : sign * across[x] * down[y] > 0 ? max : min);
  };
  const noisy: Painter = () => undefined;
  const board: Painter = (x, y) => ((x + y) % 2 === 0 ? max : min);
  const limits = [worstSigns(0, -1), worstSigns(1, 1), board, () => min, worstSigns(0, 1), worstSigns(1, -1)];
  const stripes = [noisy, board, worstSigns(1, 1), () => min, noisy];
  const striped: Painter = (x, y) => stripes[Math.floor((stripes.length * x) / width)](x, y);
  const painters = [striped, ...limits];
  return Array.from({ length: count }, (_, frame) =>
    Array.from({ length: width * height }, (_, at) => {
      const painted = painters.at(frame)?.(at % width, Math.floor(at / width));
      return painted ?? random[frame * width * height + at];
    }),
  );
}

/** Those images or their coefficients, in the order in which a core takes them. */
export function imageStimulus({ request, core }: Generated, { pixels, forward }: ImageTransform, frames: number) {
  const images = limitImages(request, frames).map((image) => (pixels ? inOrder(pixels, image, 0n) : image));
  if (request.direction === "forward") return images.flat();
  const words = images.flatMap((image) => forward(image.map((x) => x << BigInt(request.fractionBits))));
  // An inverse must also bear coefficients that no image gives.
  const wild = noise(core.input, Math.ceil(words.length / Math.max(frames, 8)));
  return words.slice(0, -wild.length).concat(wild);
}
