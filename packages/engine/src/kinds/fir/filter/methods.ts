import type { FilterSpec, WindowId } from "@tapsmith/dsp";

/** The keys of `filter` that only some methods read. */
export const METHOD_KEYS = [
  "window",
  "beta",
  "sidelobeDb",
  "cutoffs",
  "scaled",
  "zeroSpacing",
  "samplesPerSymbol",
  "rollOff",
  "bandwidthTime",
  "cic",
] as const;

export type MethodKey = (typeof METHOD_KEYS)[number];

interface FilterMethod {
  readonly label: string;
  readonly whenToChoose: string;
  readonly keys: readonly MethodKey[];
  /** What its bands are: any that the designer likes, those of one kind of low-pass filter, or only a check. */
  readonly bands: "free" | "low-pass" | "check";
  /** Whether `filter.type` may be a Hilbert transformer or a differentiator. */
  readonly anyType?: boolean;
}

export type MethodId = FilterSpec["method"] | "cic-compensation" | "given";

export const FILTER_METHODS: Readonly<Record<MethodId, FilterMethod>> = {
  equiripple: {
    label: "Equiripple",
    whenToChoose: "The fewest taps for limits on ripple and attenuation (Parks-McClellan).",
    keys: [],
    bands: "free",
    anyType: true,
  },
  "least-squares": {
    label: "Least squares",
    whenToChoose: "The least error power, for a stop band full of wide-band noise.",
    keys: [],
    bands: "free",
    anyType: true,
  },
  window: {
    label: "Window",
    whenToChoose: "The ideal response, tapered. It stays tame between the bands.",
    keys: ["window", "beta", "sidelobeDb", "cutoffs", "scaled"],
    bands: "free",
    anyType: true,
  },
  "half-band": {
    label: "Half-band",
    whenToChoose: "Every other tap is 0, which halves the hardware for a rate change of 2.",
    keys: [],
    bands: "low-pass",
  },
  nyquist: {
    label: "Nyquist (L-th band)",
    whenToChoose: "Every L-th tap is 0, so interpolating by L keeps the input samples.",
    keys: ["zeroSpacing"],
    bands: "low-pass",
  },
  "raised-cosine": {
    label: "Raised cosine",
    whenToChoose: "A pulse with no interference between symbols.",
    keys: ["samplesPerSymbol", "rollOff", "scaled"],
    bands: "check",
  },
  "root-raised-cosine": {
    label: "Root raised cosine",
    whenToChoose: "One of a matched pair that together make a raised cosine.",
    keys: ["samplesPerSymbol", "rollOff", "scaled"],
    bands: "check",
  },
  gaussian: {
    label: "Gaussian",
    whenToChoose: "A pulse with no overshoot, as in GMSK and GFSK.",
    keys: ["samplesPerSymbol", "bandwidthTime", "scaled"],
    bands: "check",
  },
  "cic-compensation": {
    label: "CIC compensation",
    whenToChoose: "Flattens the droop of a CIC filter, at its low rate. Ripple is of both together.",
    keys: ["cic"],
    bands: "low-pass",
  },
  given: {
    label: "Your own taps",
    whenToChoose: "Coefficients from elsewhere, checked against bands if you give any.",
    keys: ["cic"],
    bands: "check",
    anyType: true,
  },
};

export const WINDOW_LABELS: Readonly<Record<WindowId, string>> = {
  kaiser: "Kaiser",
  rectangular: "Rectangular",
  hamming: "Hamming",
  hann: "Hann",
  blackman: "Blackman",
  "blackman-harris": "Blackman-Harris",
  chebyshev: "Chebyshev",
};

/** The schema leaves these keys without defaults, so that one which the method does not read can be noticed. */
export const USUAL = {
  window: "kaiser",
  scaled: true,
  samplesPerSymbol: 4,
  rollOff: 0.35,
  bandwidthTime: 0.5,
} as const;

interface Choice {
  readonly method?: MethodId;
  readonly taps?: readonly number[];
  readonly window?: WindowId;
}

export function methodOf({ method, taps }: Choice): MethodId {
  return method ?? (taps === undefined ? "equiripple" : "given");
}

export function isDesigned(filter: Choice): boolean {
  return methodOf(filter) !== "given";
}

/** The window that each window's own setting belongs to. */
export const WINDOW_OF_KEY: Readonly<Partial<Record<MethodKey, WindowId>>> = {
  beta: "kaiser",
  sidelobeDb: "chebyshev",
};

/** The keys that this method, with this window, reads. */
export function keysInUse(filter: Choice): MethodKey[] {
  const window = filter.window ?? USUAL.window;
  return FILTER_METHODS[methodOf(filter)].keys.filter((key) => (WINDOW_OF_KEY[key] ?? window) === window);
}
