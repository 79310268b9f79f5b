import { type DesignFile, openDesign } from "@tapsmith/engine";

export interface Example {
  /** The name of its file in `public/examples`. */
  readonly id: string;
  readonly topic: string;
  readonly title: string;
  readonly summary: string;
}

/** By topic and id, each with its title and summary. */
const CATALOGUE: Record<string, Record<string, [string, string]>> = {
  Audio: {
    audio_lowpass: ["Audio low-pass", "48 kHz, flat to 8 kHz, 60 dB down from 12 kHz"],
    audio_decimator: ["Audio decimator", "48 kHz down to 16 kHz for speech, with aliases 70 dB down"],
    audio_halfband: ["Half-band", "Comes before halving 96 kHz; every other tap is 0"],
    cic_compensator: ["CIC compensator", "Flattens the droop of a 4-stage CIC behind a PDM microphone"],
    voice_band: ["Voice band", "Keeps 400 to 3400 Hz of speech sampled at 16 kHz"],
  },
  Radio: {
    if_bandpass: ["IF band-pass", "A 21.4 MHz channel at 100 MHz, 14 bits in and 16 out"],
    pipelined_lowpass: ["Pipelined low-pass", "A register after every adder, for the fastest clock"],
    qpsk_pulse: ["Root raised cosine", "A QPSK matched filter: roll-off 0.35, 4 samples a symbol"],
    gfsk_pulse: ["GFSK pulse", "Bluetooth's Gaussian, BT 0.5, at 8 samples a symbol"],
    ssb_hilbert: ["Hilbert transformer", "The 90° shift for a single-sideband modulator"],
    fft_twiddles: ["FFT twiddle factors", "The cosines of a 32-point FFT, in 16 bits"],
  },
  Measurement: {
    sensor_highpass: ["Sensor high-pass", "Takes drift out of a 10-bit unsigned ADC"],
    mains_notch: ["Mains notch", "Takes 50 Hz hum out of an ECG, with linear phase"],
  },
  Wavelets: {
    jpeg2000_lossless: [
      "JPEG 2000 lossless",
      "LeGall 5/3 by lifting: five levels of a 512-pixel row, exact to the bit",
    ],
    jpeg2000_image: ["JPEG 2000 image", "Three levels of the 5/3 over 512 × 512 pixels, with no frame buffer"],
    oriented_bands: ["Oriented bands", "The dual-tree complex transform: six edge directions at each of three levels"],
    ecg_bands: ["ECG bands", "sym4 by polyphase filters: four octaves of a heartbeat, as PyWavelets gives them"],
  },
  Functions: {
    nco_sine_cosine: ["Sine and cosine", "A 12-bit phase to 16-bit I and Q for an oscillator, with no table"],
    sigmoid: ["Sigmoid", "A neural network's activation, from its formula"],
  },
  Video: {
    hevc_quarter_pel: ["HEVC interpolator", "The standard's quarter-sample luma filter, from given taps"],
    hevc_transform: ["HEVC transform", "The constants in the odd rows of its 32-point DCT"],
    approximate_dct: ["Approximate DCT", "8 × 8, with its entries nudged to values that need fewer adders"],
    rgb_to_ycbcr: ["RGB to YCbCr", "BT.601 on 8-bit pixels, one a clock, fully pipelined"],
    gaussian_kernel: ["Gaussian kernel", "A bare multiplier block for an image filter"],
  },
};

/** A first visit opens on the first. */
export const EXAMPLES: readonly Example[] = Object.entries(CATALOGUE).flatMap(([topic, examples]) =>
  Object.entries(examples).map(([id, [title, summary]]) => ({ id, topic, title, summary })),
);

export async function fetchExample({ id }: Example): Promise<DesignFile> {
  const response = await fetch(`examples/${id}.tapsmith.json`);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return openDesign(await response.text());
}
