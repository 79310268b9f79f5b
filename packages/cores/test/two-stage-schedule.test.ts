import { expect, test } from "vitest";
import { planTwoStage } from "../src/dwt/two-stage/plan.ts";
import { scheduleStages } from "../src/dwt/two-stage/schedule.ts";

/** The most approximations alive in one slot, if a window that wraps around read copies kept elsewhere. */
function peakWithoutWrapping([first, second], taps) {
  const lives = [...first, ...second].map(({ slot, level, index }) => {
    const reads = (job) => job.level === level + 1 && 2 * job.index <= index && index < 2 * job.index + taps;
    return [slot, second.findLast(reads)?.slot ?? slot];
  });
  return Math.max(...second.map(({ slot }) => lives.filter(([made, read]) => made < slot && slot <= read).length));
}

// The paper prints the start delay of 13. The rest is from a separate simulation of its Algorithm 1.
test.each([
  [7, 2, 6, 70, 7],
  [7, 4, 13, 77, 22],
  [7, 6, 18, 82, 31],
  [7, 8, 22, 86, 39],
  [8, 4, 16, 144, 27],
  [10, 4, 22, 534, 37],
  [10, 6, 33, 545, 58],
  [10, 8, 43, 555, 76],
])("%d levels of %d taps wait %d slots, end in slot %d and need %d registers", (levels, taps, delay, last, words) => {
  const { startDelay, stages, buffer } = planTwoStage({ length: 2 ** levels, levels, taps });
  expect(startDelay).toBe(delay);
  expect(stages[1].map(({ slot }) => slot)).toEqual(Array.from({ length: last - delay - 1 }, (_, k) => delay + 2 + k));
  expect(peakWithoutWrapping(stages, taps)).toBe(delay + 1);
  expect(new Set(buffer.map(({ register }) => register)).size).toBe(words);
});

test("a frame that is not decomposed whole starts stage 2 at once, so its buffer does not grow with it", () => {
  const shapes = [256, 4096].map((length) => ({ length, levels: 3, taps: 4 }));
  expect(shapes.map((shape) => scheduleStages(shape).stages[1][0].slot)).toEqual([5, 5]);
  const [short, long] = shapes.map((shape) => new Set(planTwoStage(shape).buffer.map(({ register }) => register)));
  expect(long).toEqual(short);
});
