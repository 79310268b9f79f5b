import type { Rate } from "@tapsmith/cores";
import { z } from "zod";
import { LIMITS } from "../../design/limits.ts";
import { refuse } from "../../design/problems.ts";
import { explained } from "../../design/sections.ts";

export const rateSection = z
  .strictObject({
    interpolate: explained(
      "Interpolate",
      "Outputs for each input: zeros are stuffed after each sample. The filter's sample rate is the raised one.",
      z.int().min(1).max(LIMITS.rateChange).default(1),
    ),
    decimate: explained(
      "Decimate",
      "One output in so many is kept, and the rest are never computed.",
      z.int().min(1).max(LIMITS.rateChange).default(1),
    ),
    channels: explained(
      "Channels",
      "Independent signals that take turns, sample by sample, counted from reset.",
      z.int().min(1).max(LIMITS.channels).default(1),
    ),
  })
  .prefault({});

/** Each figure may be within its own limit, and together they would take hours and gigabytes to check. */
export function checkChannels({ interpolate, decimate, channels }: Rate, taps: number): void {
  const products = [
    ["taps", taps, LIMITS.tapsTimesChannels],
    ["rate change", Math.max(interpolate, decimate), LIMITS.rateChangeTimesChannels],
  ] as const;
  for (const [what, count, limit] of products) {
    if (count * channels <= limit) continue;
    const [path, value] = [["rate", "channels"], Math.floor(limit / count)];
    const message = `The ${what} times the channels come to ${count * channels}, and the limit is ${limit}. Share the channels among several cores.`;
    refuse(path, message, { label: `Use ${value}`, path, value });
  }
}

/** Where an output of the stream comes from. */
export function originOf(
  { interpolate, decimate, channels }: Rate,
  output: number,
): { newest: number; firstTap: number } {
  const time = Math.floor(output / channels) * decimate;
  return { newest: Math.floor(time / interpolate) * channels + (output % channels), firstTap: time % interpolate };
}

/** How many outputs so many inputs determine. They keep their order, so one that waits holds back those after it. */
export function outputCount(rate: Rate, inputs: number): number {
  const { interpolate, decimate, channels } = rate;
  const whole = Math.ceil((Math.floor(inputs / channels) * interpolate) / decimate) * channels;
  return whole + Math.max(0, inputs - originOf(rate, whole).newest);
}
