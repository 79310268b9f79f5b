import { approximateMatrix, leastMatrixDepth, type Matrix, type MatrixProblem } from "@tapsmith/adder-graph";
import { type Benchmark, mean, printTable, readData, timed } from "../benchmark.ts";
import { type Run, seededMatrices, seededMatrix, solve, solveEach } from "./instances.ts";
import { lanes } from "./lanes.ts";

/** The peers' adders at one size, with no depth limit or with one so many levels over the least. */
interface Cell {
  readonly size: number;
  readonly slack?: number;
  /** For each of the first seeded matrices. */
  readonly da4ml: readonly number[];
  readonly publishedHcmvm?: number;
}

const SECONDS = 2;

const cost = (runs: readonly Run[]): number => mean(runs, (run) => run.cost);
const percentUnder = (ours: number, theirs?: number): string => (theirs ? (100 * (1 - ours / theirs)).toFixed(1) : "-");
const milliseconds = (runs: readonly Run[]): string => (1000 * mean(runs, (run) => run.cpuSeconds)).toFixed(1);
const plain = (rows: Matrix): MatrixProblem => ({ rows });

async function besidePeers({ size, slack, da4ml: recorded, publishedHcmvm }: Cell, sample: number) {
  const da4ml = mean(recorded.slice(0, sample), (adders) => adders);
  const problems = seededMatrices(size, Math.min(sample, recorded.length)).map((rows) => ({
    rows,
    maxDepth: slack === undefined ? undefined : leastMatrixDepth(rows) + slack,
  }));
  const [ours, hcmvm] = [await solveEach(problems, SECONDS), await solveEach(problems, 0, "hcmvm")];
  return {
    "depth limit": slack === undefined ? "none" : `least + ${slack}`,
    size,
    matrices: problems.length,
    adders: cost(ours).toFixed(1),
    depth: mean(ours, ({ depth }) => depth).toFixed(1),
    "our HCMVM": cost(hcmvm).toFixed(1),
    "published HCMVM": publishedHcmvm ?? "-",
    "under it, %": percentUnder(cost(ours), publishedHcmvm),
    da4ml: da4ml.toFixed(1),
    "under da4ml, %": percentUnder(cost(ours), da4ml),
  };
}

const matrix: Benchmark = {
  summary: `adders for random matrices in ${SECONDS} s, beside HCMVM's published and da4ml's recorded means`,
  async run({ sample }) {
    const rows = [];
    for (const cell of readData<{ cells: Cell[] }>("matrix-random.json").cells)
      rows.push(await besidePeers(cell, sample));
    printTable(rows);
    console.log();
    await scale.run({ sample });
  },
};

const scale: Benchmark = {
  summary: "first answers beside one pass of H2MC, and the largest matrices",
  async run({ sample }) {
    const problems = seededMatrices(16, Math.min(sample, 50)).map(plain);
    const firsts = [];
    for (const method of ["default", "h2mc", "hcmvm"] as const) {
      // The first runs pay for compiling the code.
      await solveEach(problems, 0, method);
      const runs = await solveEach(problems, 0, method);
      firsts.push({ "16 x 16, first answer": method, adders: cost(runs).toFixed(1), "CPU ms": milliseconds(runs) });
    }
    printTable(firsts);
    console.log();

    const largest = [];
    for (const bits of [8, 16, 32]) {
      const problem = plain(seededMatrix(64, 0, 1 - 2 ** bits, 2 ** bits - 1));
      const [first, searched] = [await solve(problem, 0), await solve(problem, 10)];
      largest.push({
        "64 x 64, signed": `${bits} bits`,
        "first answer": first.cost,
        "its CPU s": first.cpuSeconds.toFixed(1),
        "given 10 s": searched.cost,
        "CPU s": searched.cpuSeconds.toFixed(1),
        "peak MB": Math.round(process.resourceUsage().maxRSS / 1024),
      });
    }
    printTable(largest);
  },
};

const objectives: Benchmark = {
  summary: "other objectives on signed 8 x 8 matrices in 1 s, beside our HCMVM",
  async run({ sample }) {
    const matrices = seededMatrices(8, Math.min(sample, 20), -255, 255);
    const goals: Record<string, Omit<MatrixProblem, "rows">> = {
      adders: {},
      "three-input adders": { adderInputs: 3 },
      "full adders": { objective: "full-adders" },
      "registered operations": { objective: "registers" },
      "serial area": { objective: "serial" },
    };
    const rows = [];
    for (const [objective, goal] of Object.entries(goals)) {
      const problems = matrices.map((rows) => ({ rows, ...goal }));
      const ours = cost(await solveEach(problems, 1));
      const theirs = cost(await solveEach(problems, 0, goal.objective === "registers" ? "hcmvm-dc" : "hcmvm"));
      rows.push({ objective, cost: ours.toFixed(1), HCMVM: theirs.toFixed(1), "less, %": percentUnder(ours, theirs) });
    }
    printTable(rows);
  },
};

const approximate: Benchmark = {
  summary: "AURA on random 16 x 16 matrices: adders after a brief search, beside those for the exact matrices",
  async run({ sample }) {
    const matrices = seededMatrices(16, Math.min(sample, 10));
    const exact = mean(matrices, (rows) => approximateMatrix({ rows }).adders);
    const rows = [];
    for (const limit of [8, 16, 32]) {
      const limits = { rowError: limit, columnError: limit };
      const { result, cpuSeconds } = await timed(() => matrices.map((rows) => approximateMatrix({ rows, ...limits })));
      const adders = mean(result, (near) => near.adders);
      rows.push({
        "error limit": limit,
        digits: mean(result, ({ digits }) => digits).toFixed(1),
        adders: adders.toFixed(1),
        "less, %": percentUnder(adders, exact),
        "CPU s": (cpuSeconds / matrices.length).toFixed(2),
      });
    }
    printTable(rows);
  },
};

export const BENCHMARKS: Readonly<Record<string, Benchmark>> = {
  matrix,
  "matrix-scale": scale,
  "matrix-priced": objectives,
  "matrix-aura": approximate,
  "matrix-lanes": lanes,
};
