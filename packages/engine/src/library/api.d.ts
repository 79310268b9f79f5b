// The whole public library. It imports nothing, and ships as it is; the compiler holds the implementation to it.

/** A design file, as JSON text or as the value that the text stands for. */
export type DesignSource = string | object;

/** A design, or the samples for it, cannot be used as they stand. The message has a line for each problem, with its field and its mend. */
export declare class DesignError extends Error {
  private constructor();
  readonly problems: readonly { readonly path: readonly (string | number)[]; readonly message: string }[];
}

export interface FilterDesign {
  /** Real numbers, before any rounding. */
  readonly taps: number[];
  readonly meetsSpec: boolean;
  /** The least room that any band's limit leaves, in dB: negative for a miss, and null with no limits. */
  readonly marginDb: number | null;
  readonly converged: boolean;
  /** Keys of `filter` that were left out, as the method chose them. */
  readonly settled: { readonly beta?: number; readonly sidelobeDb?: number; readonly zeroSpacing?: number };
  /** For each band, the largest linear error reached and the one allowed. */
  readonly bands: readonly { readonly deviation: number; readonly allowed?: number; readonly meets: boolean }[];
  readonly warnings: string[];
  /** Of a wavelet, whose `taps` are `decLo`: its filters in PyWavelets' layout, and its figures. */
  readonly wavelet?: {
    readonly decLo: readonly number[];
    readonly decHi: readonly number[];
    readonly recLo: readonly number[];
    readonly recHi: readonly number[];
    readonly orthogonal: boolean;
    readonly vanishingMoments: { readonly analysis: number; readonly synthesis: number };
    readonly codingGainDb: number;
    readonly reconstructionError: number;
    readonly dcLeakage: number;
  };
}

/** The real-valued filter of a FIR or wavelet design, and its evidence. */
export declare function design(source: DesignSource): Promise<FilterDesign>;

export interface FpgaEstimate {
  readonly luts: number;
  readonly flipFlops: number;
  readonly dspBlocks: number;
  readonly ramBlocks: number;
  readonly memoryBits: number;
  readonly longestPathNs: number;
}

/** What scripts need to know of a core. Each kind of design adds keys, such as a filter's `taps` and `gain`. */
export interface Manifest {
  /** Of the manifest's format. Later releases may add keys under the same version. */
  readonly version: number;
  readonly top: string;
  readonly sources: readonly string[];
  readonly kind: string;
  readonly meetsSpec: boolean;
  readonly input: { readonly bits: number; readonly signed: boolean; readonly lanes: number };
  readonly output: {
    readonly bits: number;
    readonly lanes: number;
    readonly droppedBits: number;
    readonly rounding: string;
    readonly overflow: string;
  };
  readonly clocksPerInput: number;
  readonly latency: number;
  readonly estimate: {
    readonly ice40: FpgaEstimate;
    readonly xilinx7: FpgaEstimate;
    readonly asic: {
      readonly gateEquivalents: number;
      readonly flipFlops: number;
      readonly memoryBits: number;
      readonly longestPathGates: number;
    };
  };
  readonly generator: string;
  readonly [key: string]: unknown;
}

export interface Bundle {
  readonly manifest: Manifest;
  /** Text by path. */
  readonly files: Readonly<Record<string, string>>;
  readonly warnings: string[];
}

/** The bundle that the studio downloads. */
export declare function build(source: DesignSource): Promise<Bundle>;

export interface Simulation {
  /** Clocks from the end of reset to the last transfer. */
  readonly cycles: number;
  readonly output: bigint[];
  /** Of a forward wavelet transform: `a3`, `d3` ... `d1`, frame after frame. */
  readonly bands?: Readonly<Record<string, bigint[] | bigint[][]>>;
  /** Of an image's inverse transform: the rows of pixels, frame after frame. */
  readonly image?: bigint[][];
}

/** Runs the generated hardware, clock by clock, on integer samples. */
export declare function simulate(source: DesignSource, samples: Iterable<number | bigint>): Promise<Simulation>;

/** `sign * value(from) * 2^shift`. */
export interface Term {
  readonly from: number;
  readonly shift: number;
  readonly sign: 1 | -1;
}

/** Inputs have the ids 0 to `inputs - 1`, and nodes follow. A node is its terms' sum, divided by `2^rightShift`. */
export interface AdderGraph {
  readonly inputs: number;
  readonly nodes: readonly { readonly terms: readonly Term[]; readonly rightShift?: number }[];
  /** One for each constant or row; null is zero. */
  readonly outputs: readonly (Term | null)[];
}

/** All but the last two are the keys of a design file's `optimiser`. */
export interface McmOptions {
  readonly objective?: "adders" | "full-adders" | "registers" | "serial" | "activity";
  readonly maxDepth?: number | "min";
  readonly adderInputs?: 2 | 3;
  readonly digitBits?: number;
  readonly algorithm?: string;
  readonly effort?: number;
  readonly seed?: number;
  /** The width of the input, for the objectives that count bits. */
  readonly inputBits?: number;
  /** Search for this many seconds instead of for an effort. The result then depends on the machine. */
  readonly time?: number;
}

export interface McmResult {
  readonly graph: AdderGraph;
  /** Plain registers are not counted. */
  readonly adders: number;
  readonly depth: number;
  /** The objective's value. */
  readonly cost: number;
  readonly lowerBound: number;
  readonly optimal: boolean;
  /** From `exact-cse`, `mad` and `minas-ds`: whether their search ended, so that no graph of their kind is better. */
  readonly bestOfMethod?: boolean;
  /** Of the search alone. */
  readonly seconds: number;
}

/** An adder graph that multiplies one input by each of these whole numbers. */
export declare function mcm(constants: readonly number[], options?: McmOptions): Promise<McmResult>;

export interface MatrixOptions extends McmOptions {
  /** The bits, sign included, that entries are scaled and rounded to unless all are whole. Left out, 12. */
  readonly width?: number;
  /** Lets the whole entries change to save adders, by this much in all along each row. */
  readonly rowError?: number;
  /** The same down each column. */
  readonly columnError?: number;
}

export interface MatrixResult extends McmResult {
  /** The whole numbers that the graph multiplies by. */
  readonly rows: readonly (readonly number[])[];
  /** They stand for the given entries times `2^fractionBits`. */
  readonly fractionBits: number;
}

/** An adder graph that multiplies a vector by this matrix: an input for each column, and an output for each row. */
export declare function matrix(rows: readonly (readonly number[])[], options?: MatrixOptions): Promise<MatrixResult>;
