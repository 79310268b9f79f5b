import { type DesignFile, openDesign } from "@tapsmith/engine";

export interface Example {
  /** The name of its file in `public/examples`. */
  readonly id: string;
  readonly title: string;
  readonly summary: string;
}

/** The page opens on the first. */
export const EXAMPLES: readonly Example[] = [
  { id: "audio_lowpass", title: "Audio low-pass", summary: "48 kHz, flat to 8 kHz, 60 dB down from 12 kHz" },
  { id: "if_bandpass", title: "IF band-pass", summary: "A 21.4 MHz channel at 100 MHz, 14 bits in and 16 out" },
  { id: "sensor_highpass", title: "Sensor high-pass", summary: "Takes drift out of a 10-bit unsigned ADC" },
  { id: "gaussian_kernel", title: "Gaussian kernel", summary: "A bare multiplier block for an image filter" },
];

export async function fetchExample({ id }: Example): Promise<DesignFile> {
  const response = await fetch(`examples/${id}.tapsmith.json`);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return openDesign(await response.text());
}
