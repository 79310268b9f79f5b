import type { Rate } from "@tapsmith/cores";
import { z } from "zod";
import { explained } from "../design/sections.ts";

const MOST_RATIO = 1024;
const MOST_CHANNELS = 256;

export const rateSection = z
  .strictObject({
    interpolate: explained(
      "Interpolate",
      "Outputs for each input: zeros are stuffed after each sample. The filter's sample rate is the raised one.",
      z.int().min(1).max(MOST_RATIO).default(1),
    ),
    decimate: explained(
      "Decimate",
      "One output in so many is kept, and the rest are never computed.",
      z.int().min(1).max(MOST_RATIO).default(1),
    ),
    channels: explained(
      "Channels",
      "Independent signals that take turns, sample by sample, counted from reset.",
      z.int().min(1).max(MOST_CHANNELS).default(1),
    ),
  })
  .prefault({});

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
