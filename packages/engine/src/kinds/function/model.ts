// What a function's core must give, in plain integers.
import { type FunctionTask, inputRange } from "@tapsmith/cores";

/** The value of a lane at an address. */
export type Reader = (lane: number, address: number) => number;

export function tableReader({ lanes }: FunctionTask): Reader {
  return (lane, address) => lanes[lane].table[address];
}

export function sumReader({ lanes, guardBits }: Pick<FunctionTask, "lanes" | "guardBits">): Reader {
  return (lane, address) => {
    const { inverted, products, weights } = lanes[lane].sum;
    const bits = address ^ inverted;
    let sum = 0;
    for (let term = 0; term < products.length; term++)
      if ((bits & products[term]) === products[term]) sum += weights[term];
    return Math.floor(sum / (1 << guardBits));
  };
}

/** The output lanes for one input. */
export function outputsAt(
  { input, octants }: Pick<FunctionTask, "input" | "octants">,
  read: Reader,
  x: number,
): number[] {
  if (!octants) return [read(0, x - Number(inputRange(input).min))];
  const eighth = 1 << (input.bits - 3);
  const octant = (x >> (input.bits - 3)) & 7;
  const within = x & (eighth - 1);
  const first = [0, 1].map((lane) => read(lane, octant % 2 === 1 ? eighth - within : within));
  const [sine, cosine] = [1, 2, 5, 6].includes(octant) ? first.reverse() : first;
  return [octant >= 4 ? 0 - sine : sine, octant >= 2 && octant < 6 ? 0 - cosine : cosine];
}
