import { spawnSync } from "node:child_process";
import { type Band, designFilter, measure } from "@tapsmith/dsp";
import { type Benchmark, printTable, timed } from "../benchmark.ts";

interface Case {
  readonly name: string;
  readonly method: "equiripple" | "least-squares";
  readonly length: number;
  readonly bands: readonly Band[];
}

interface Timing {
  readonly taps: number[];
  readonly seconds: number;
}

const ROUNDS = 7;
const SHORT = 200;
const WARM_UP_ROUNDS = 30;

/** Passing and stopping by turns, with transitions that leave this length about 60 dB. */
function alternating(length: number, cutoffs: readonly number[], firstGain: number): Band[] {
  const half = 1.6 / length;
  return [0, ...cutoffs].map((cutoff, index) => {
    const gain = (firstGain + index) % 2;
    const to = index < cutoffs.length ? cutoffs[index] - half : 0.5;
    return { from: index > 0 ? cutoff + half : 0, to, gain, weight: gain ? 1 : 10 };
  });
}

const SHAPES = [
  ["low-pass", [0.2], 1],
  ["narrow low-pass", [0.03], 1],
  ["high-pass", [0.35], 0],
  ["band-pass", [0.12, 0.3], 0],
  ["five bands", [0.08, 0.18, 0.3, 0.4], 0],
] as const;

function casesOf(method: Case["method"], lengths: readonly number[], shapes: number): Case[] {
  return lengths.flatMap((length) =>
    SHAPES.slice(0, shapes).map(([name, cutoffs, gain]) => ({
      name,
      method,
      length,
      bands: alternating(length, cutoffs, gain),
    })),
  );
}

/** Short designs are timed in batches, since the clock is coarser than they are. */
const batchOf = ({ length }: Case): number => Math.ceil((600 / length) * (600 / length));

const PEER = `
import json, sys, time
from scipy.signal import firls, remez
case, batch, rounds = json.load(sys.stdin)
edges = [band[edge] for band in case["bands"] for edge in ("from", "to")]
gains = [band["gain"] for band in case["bands"]]
weights = [band["weight"] for band in case["bands"]]
def design():
    if case["method"] == "equiripple":
        return remez(case["length"], edges, gains, weight=weights, fs=1)
    return firls(case["length"], edges, [gain for gain in gains for _ in "12"], weight=weights, fs=1)
times = []
for _ in range(rounds):
    start = time.process_time()
    for _ in range(batch):
        taps = design()
    times.append((time.process_time() - start) / batch)
print(json.dumps({"taps": taps.tolist(), "seconds": sorted(times)[rounds // 2]}))
`;

/** Debian installs SciPy for the system's Python, which need not be the first on the path. */
function pythonWithSciPy(): string | undefined {
  const hasSciPy = (python: string) => spawnSync(python, ["-c", "import scipy"], { timeout: 60_000 }).status === 0;
  return ["/usr/bin/python3", "python3"].find(hasSciPy);
}

/** Undefined where SciPy gives up. */
function theirs(python: string, each: Case): Timing | undefined {
  const input = JSON.stringify([each, batchOf(each), ROUNDS]);
  const env = { ...process.env, OPENBLAS_NUM_THREADS: "1" };
  const { status, stdout } = spawnSync(python, ["-c", PEER], { input, env, encoding: "utf8", timeout: 120_000 });
  return status === 0 && !stdout.includes("NaN") ? JSON.parse(stdout) : undefined;
}

/** The whole design, with its verdict and warnings. */
async function ours(each: Case): Promise<Timing> {
  const spec = { ...each, type: "multiband", sampleRate: 1 } as const;
  const batch = () => Array.from({ length: batchOf(each) }, () => designFilter(spec));
  // As after a few seconds of dragging: until then the JIT compiler's own threads take most of the time.
  if (each.length < SHORT) for (let round = 0; round < WARM_UP_ROUNDS; round++) batch();
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) times.push((await timed(batch)).cpuSeconds / batchOf(each));
  return { taps: designFilter(spec).taps, seconds: times.sort((a, b) => a - b)[ROUNDS >> 1] };
}

function peakError({ bands }: Case, { taps }: Timing): number {
  const verdict = measure({ bands, type: "multiband", sampleRate: 1 }, taps);
  return Math.max(...bands.map(({ weight = 1 }, index) => weight * verdict.bands[index].deviation));
}

export const besideSciPy: Benchmark = {
  summary: "equiripple and least-squares design, beside scipy.signal.remez and firls",
  async run({ sample }) {
    const python = pythonWithSciPy();
    if (!python) return console.log("This needs SciPy: on Debian and Ubuntu, apt install python3-scipy.");
    const rows = [];
    for (const each of [
      ...casesOf("equiripple", [101, 1025], sample),
      ...casesOf("least-squares", [101, 1025, 4095], 1),
    ]) {
      const [own, peer] = [await ours(each), theirs(python, each)];
      rows.push({
        design: `${each.method} ${each.name}`,
        taps: each.length,
        "CPU ms": (1000 * own.seconds).toPrecision(3),
        "SciPy's": peer ? (1000 * peer.seconds).toPrecision(3) : "fails",
        "time ratio": peer ? (own.seconds / peer.seconds).toFixed(2) : "",
        "peak error ratio": peer ? (peakError(each, own) / peakError(each, peer)).toFixed(3) : "",
      });
    }
    printTable(rows);
  },
};
