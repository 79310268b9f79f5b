// Figures are from Johansson, Low Power and Low Complexity Shift-and-Add Based Computations (2008), chapters 3 and 5.
import { describe, expect, it } from "vitest";
import { bitActivity, breakpointOf, modelSwitching, singleAdderSwitching } from "../src/activity/ripple-model.ts";
import { serialStages } from "../src/activity/serial-model.ts";
import { UnitDelay } from "../src/activity/unit-delay.ts";
import {
  adderDepth,
  bitCosts,
  byNode,
  circuitOf,
  estimateSwitching,
  firstAnswer,
  fundamentals,
  optimiseConstants,
  simulateSwitching,
  statisticsOf,
} from "../src/index.ts";
import { Random } from "../src/search/random.ts";
import { femtojoules as MIRROR_ADDER } from "./fixtures/mirror-adder.json";
import { graphOfRows } from "./rows.ts";

const sum = (figures) => figures.reduce((total, figure) => total + figure, 0);
const near = (figures, within) => figures.map((figure) => expect.toSatisfy((x) => Math.abs(x - figure) <= within));
function noise(count, bits, seed = 5) {
  const random = new Random(seed);
  return Array.from({ length: count }, () => random.word() >> (32 - bits));
}
function simulated(graph, form, ...streams) {
  const circuit = circuitOf(graph, form);
  const { toggles, transitions } = simulateSwitching(circuit, streams);
  return { circuit, toggles, transitions, nodes: byNode(circuit, transitions) };
}
const FIR24 = [-710, 327, 505, 582, 398, -35, -499, -662, -266, 699, 1943, 2987, 3395];

describe("the cells of a graph", () => {
  const odd = graphOfRows([
    [1, -4, 1, -1],
    [-5, 8, 1, -1, -5, -2],
    [-31, 0.25, -5, 0.25],
    [1, -1, -9, -4, -5, -16],
    [1, 16, 115, -1],
  ]);
  const digitsOf = (x, graph, form) => {
    const circuit = circuitOf(graph, form);
    const machine = new UnitDelay(circuit);
    const words = circuit.words.map(() => "");
    for (let digit = 0; digit < circuit.clocksPerWord; digit++) {
      const load = ({ bit, next, cleared }) =>
        next === undefined
          ? -((x >> (digit * circuit.words[0].length + bit)) & 1)
          : machine.settled(digit ? next : cleared);
      machine.clock(circuit.sources.map(load), 0);
      for (const [id, pins] of circuit.words.entries())
        for (const pin of pins) words[id] = (machine.settled(pin) & 1) + words[id];
    }
    return words.map((bits) => Number(BigInt.asIntN(bits.length, BigInt(`0b${bits}`))));
  };

  it.each([-128, -77, 1, 127])("settle on its products of %i, in parallel and in digits", (x) => {
    expect(digitsOf(x, odd, { inputBits: 8 })).toEqual(fundamentals(odd).map((value) => value * x));
    const serial = graphOfRows([
      [1, -4, 1, -1],
      [-5, 8, 1, -1, -5, -2],
      [1, 16, -31, -1],
    ]);
    for (const digitBits of [1, 3]) {
      const form = { inputBits: 8, digitBits, clocksPerWord: 18 / digitBits };
      expect(digitsOf(x, serial, form)).toEqual(fundamentals(serial).map((value) => value * x));
    }
  });

  it("are the full and half adders that the cost model counts", () => {
    const { graph } = firstAnswer({ constants: FIR24 }, "csd");
    const counted = sum(bitCosts(graph, 16).map(({ fullAdders, halfAdders }) => fullAdders + halfAdders));
    expect(circuitOf(graph, { inputBits: 16 }).cells).toHaveLength(counted);
  });
});

describe("bit-serial stages", () => {
  const CASES = [
    [
      347,
      [
        [1, 4, 1, 1],
        [5, 2, 1, 1],
        [11, 32, 5, -1],
      ],
      [0.2, 0.2273, 0.2501],
    ],
    [
      87,
      [
        [1, 4, 1, -1],
        [3, 4, 1, -1],
        [11, 8, 1, -1],
      ],
      [0.3333, 0.2727, 0.2529],
    ],
    [
      87,
      [
        [1, 2, 1, 1],
        [1, 32, 3, -1],
        [29, 2, 29, 1],
      ],
      [0.1667, 0.2526, 0.1667],
    ],
    [
      177,
      [
        [1, 4, 1, 1],
        [5, 2, 1, 1],
        [11, 16, 1, 1],
      ],
      [0.2, 0.2273, 0.2486],
    ],
    [
      177,
      [
        [1, 4, 1, -1],
        [3, 4, 1, -1],
        [11, 16, 1, 1],
      ],
      [0.3333, 0.2727, 0.2486],
    ],
    [
      177,
      [
        [1, 2, 1, 1],
        [3, 4, 1, -1],
        [11, 16, 1, 1],
      ],
      [0.1667, 0.2727, 0.2486],
    ],
  ];
  it.each(CASES)("of %i have the published carry activities, as does a simulation", (constant, rows, carries) => {
    const graph = graphOfRows(rows);
    expect(fundamentals(graph).at(-1)).toBe(constant);
    expect(serialStages(graph).map(({ carry }) => carry)).toEqual(near(carries, 5e-5));
    // 32 words, each so long that it is all but an endless stream.
    const random = new Random(3);
    const words = Array.from({ length: 32 }, () =>
      BigInt(`0b${Array.from({ length: 9600 }, () => random.word() & 1).join("")}`),
    );
    const { circuit, toggles } = simulated(graph, { inputBits: 9600, digitBits: 1, clocksPerWord: 9600 }, words);
    expect(circuit.cells.map((cell) => toggles[cell.sum + 1] / 9600)).toEqual(near(carries, 0.003));
    expect(circuit.cells.map((cell) => toggles[cell.sum] / 9600)).toEqual(near([0.5, 0.5, 0.5], 0.004));
  });

  it("glitch at the published rates, as does a plain model of 347", () => {
    const rates = [0.05, 0.0545, 0.0625];
    expect(serialStages(graphOfRows(CASES[0][1])).map(({ glitches }) => glitches)).toEqual(near(rates, 5e-5));
    const stage = (shifted, shift, plain, subtracts) => {
      let [carry, glitches, lastSum] = [subtracts, 0, 0];
      const sums = plain.map((bit, n) => {
        const total = (shifted[n - shift] ?? 0) + (bit ^ subtracts) + carry;
        if (total >> 1 !== carry && (total & 1) === lastSum) glitches++;
        [carry, lastSum] = [total >> 1, total & 1];
        return lastSum;
      });
      return { sums, rate: glitches / plain.length };
    };
    const x = noise(300_000, 1).map(Math.abs);
    const five = stage(x, 2, x, 0);
    const eleven = stage(five.sums, 1, x, 0);
    expect([five, eleven, stage(eleven.sums, 5, five.sums, 1)].map(({ rate }) => rate)).toEqual(near(rates, 0.003));
  });
});

describe("a ripple-carry adder", () => {
  /** Inputs 0 and 1 are its operands, and input 2 its carry. Gives the model's figures for each cell. */
  function modelled(bits, carryIn, activityOf = () => 0.5) {
    const sources = [0, 1].flatMap((node) =>
      Array.from({ length: bits }, (_, bit) => ({ wire: 1 + node * bits + bit, node, bit })),
    );
    const first = 2 * bits + 2;
    const cells = Array.from({ length: bits }, (_, bit) => ({
      ...{ x: 2 * (1 + bit), y: 2 * (1 + bits + bit) },
      ...{ carryIn: 2 * (first + 2 * bit - 1), sum: first + 2 * bit },
    }));
    const circuit = { wires: first + 2 * bits, cells, sources: [...sources, { wire: first - 1, node: 2, bit: 0 }] };
    const { events, femtojoules } = modelSwitching(circuit, (source) =>
      source.node === 2 ? carryIn : activityOf(source),
    );
    return {
      femtojoules,
      sums: cells.map((cell) => events[cell.sum]),
      carries: cells.map((cell) => events[cell.sum + 1]),
    };
  }

  /** The matrix model, which weighs each of a cell's 56 moves by its own energy. */
  function matrixEnergy(bits, firstCarry) {
    let [high, extra, energy] = [firstCarry, 0, 0];
    const carryOf = (state) => [3, 5, 6, 7].includes(state);
    for (let cell = 0; cell < bits; cell++) {
      let carried = 0;
      for (let move = 0; move < 64; move++) {
        const [from, to, k] = [move >> 3, move & 7, cell === 0 ? firstCarry : 0];
        const rate =
          ((from & 1 ? high : 1 - high) / 16) * ((from ^ to) & 1 ? k : 1 - k) + ((from ^ to) === 1 ? extra : 0);
        if (from !== to) energy += rate * MIRROR_ADDER[from][to];
        if (carryOf(from) !== carryOf(to)) carried += rate;
      }
      [high, extra] = [1 / 4 + high / 2, carried / 8];
    }
    return energy / bits;
  }

  it.each([
    [0, [430.5, 497.8, 535.5, 554.5], [435.5, 499.0, 535.0, 553.1]],
    [0.5, [465.0, 516.3, 544.8, 559.2], [464.5, 514.8, 542.9, 557.0]],
  ])(
    "with a carry-in activity of %d takes the published energy, near that of the matrix model",
    (k, simple, matrix) => {
      const widths = [4, 8, 16, 32];
      const ours = widths.map((bits) => sum(modelled(bits, k).femtojoules) / bits);
      expect(ours).toEqual(near(simple, 0.25));
      expect(widths.map((bits) => matrixEnergy(bits, k))).toEqual(near(matrix, 0.25));
      expect(ours.map((energy, index) => energy / matrix[index])).toEqual(near([1, 1, 1, 1], 0.012));
    },
  );

  it("has the published energy in each cell, and events in each step", () => {
    expect(modelled(4, 0.5).femtojoules).toEqual(near([316.6, 472.0, 522.8, 548.2], 0.25));
    expect(modelled(40, 0.5).femtojoules.slice(-1)).toEqual(near([573.6], 0.25));
    expect(modelled(4, 0).carries[3]).toEqual([0, 3 / 8, 3 / 16, 3 / 32, 3 / 64]);
  });

  it("on correlated operands has the dual-bit-type figures", () => {
    const signals = [
      { mean: -0.0004 * 2 ** 13, deviation: 0.1269 * 2 ** 13, correlation: 0.944 },
      { mean: -0.00062 * 2 ** 15, deviation: 0.1414 * 2 ** 15, correlation: 0.8652 },
    ];
    expect(signals.map(breakpointOf)).toEqual([10, 12]);
    const perBit = (activityOf) => {
      const { carries, sums } = modelled(16, 0, activityOf);
      return [carries, sums].map((events) => sum(events.flat()) / 16);
    };
    expect(perBit(({ node, bit }) => bitActivity(signals[node], bit))).toEqual(near([0.5878, 1.0017], 1e-4));
    expect(perBit(({ node, bit }) => (bit <= breakpointOf(signals[node]) ? 0.5 : 0))).toEqual(
      near([0.5737, 0.9756], 1e-4),
    );
  });

  it.each([
    [0, 0.02],
    [0.95, 0.15],
  ])("on independent operands of correlation %d is modelled as it is simulated", (correlation, within) => {
    const streams = [1, 2].map((seed) => {
      const words = noise(8192, correlation ? 10 : 16, seed);
      for (let n = 1; n < words.length; n++) words[n] += Math.round(correlation * words[n - 1]);
      return words;
    });
    const terms = [0, 1].map((from) => ({ from, shift: 0, sign: 1 }));
    const graph = { inputs: 2, nodes: [{ terms }], outputs: [] };
    const statistics = streams.map(statisticsOf);
    expect(statistics[0].correlation).toBeCloseTo(correlation, 1);
    const { transitions } = estimateSwitching(graph, { inputBits: 16 }, statistics)[2];
    expect(Math.abs(transitions / simulated(graph, { inputBits: 16 }, ...streams).nodes[2] - 1)).toBeLessThan(within);
  });
});

describe("a constant multiplier", () => {
  // Every ordered pair of 8-bit words follows on once, the pair from the zero before the start included.
  const allPairs = Array.from({ length: 256 }, (_, a) => [
    a,
    ...Array.from({ length: 255 - a }, (_, b) => [a, a + 1 + b]).flat(),
  ]).flat();
  const words = [...allPairs.slice(1), 0].map((word) => (word << 24) >> 24);

  it.each([3, -3, 5, -7, 33, -31])("of one adder, for %i, is modelled exactly", (constant) => {
    const { circuit, transitions } = simulated(graphOfRows([[1, 1, 1, constant - 1]]), { inputBits: 8 }, words);
    const cells = circuit.cells.map((cell) => ({ carry: transitions[cell.carryIn >> 1], sum: transitions[cell.sum] }));
    expect(singleAdderSwitching(8, Math.log2(Math.abs(constant - 1)), constant < 0)).toEqual(
      cells.map(({ carry, sum }) => ({ carry: expect.closeTo(carry, 12), sum: expect.closeTo(sum, 12) })),
    );
  });

  it("for 5 has the published carries", () => {
    const carries = [0, 0.375, 0.5625, 0.625, 0.6562, 0.6797, 0.6914, 0.6445, 0.5];
    expect(singleAdderSwitching(8, 2, false).map(({ carry }) => carry)).toEqual(near(carries, 6e-5));
  });

  it.each([
    [
      [
        [1, 64, 1, 1],
        [1, 512, 65, 1],
        [1, 1024, 577, 1],
        [1, 1024, 1601, 1],
      ],
      [0.9, 1.34, 1.7, 2.02],
    ],
    [
      [
        [1, 4, 1, 1],
        [5, 4, 5, 1],
        [25, -8, 25, 1],
        [-175, -16, -175, 1],
      ],
      [0.99, 1.34, 1.61, 1.73],
    ],
  ])("for 2625 is simulated within a fifth of the printed figures, whose delays are not known", (rows, published) => {
    const graph = graphOfRows(rows);
    const { nodes } = simulated(graph, { inputBits: 16 }, noise(8192, 16));
    const perOutput = bitCosts(graph, 16).map(({ fullAdders }, id) => nodes[id] / (2 * fullAdders));
    expect(published.map((figure, index) => perOutput[index + 1] / figure)).toEqual(near([1, 1, 1, 1], 0.2));
  });

  it("has no glitches from earlier adders once it is pipelined", () => {
    const { graph } = firstAnswer({ constants: FIR24, objective: "registers" });
    const [plain, piped] = [false, true].map((pipelined) =>
      simulated(graph, { inputBits: 16, pipelined }, noise(2048, 16)),
    );
    expect(sum(piped.nodes)).toBeLessThan(0.8 * sum(plain.nodes));
    expect(sum(byNode(piped.circuit, piped.toggles)) / sum(byNode(plain.circuit, plain.toggles))).toBeCloseTo(1, 2);
  });

  it.each([
    [{ inputBits: 16 }, 1, 1.7],
    [{ inputBits: 16, pipelined: true }, 0.9, 1.3],
    [{ inputBits: 16, digitBits: 1, clocksPerWord: 30 }, 0.9, 1.7],
    [{ inputBits: 16, digitBits: 4, clocksPerWord: 8 }, 0.9, 1.7],
  ])("built as %o is estimated within stated bounds of its simulation", (form, least, most) => {
    const objective = form.pipelined ? "registers" : form.digitBits ? "serial" : "activity";
    const { graph } = firstAnswer({ constants: FIR24, objective });
    const estimate = sum(estimateSwitching(graph, form).map(({ transitions }) => transitions));
    const ratio = estimate / sum(simulated(graph, form, noise(1024, 16)).nodes);
    expect(ratio).toBeGreaterThan(least);
    expect(ratio).toBeLessThan(most);
  });
});

it("the search for least activity switches less than that for fewest adders, on noise that it has not seen", async () => {
  const constants = noise(24, 15, 11);
  const [fewest, quietest] = await Promise.all(
    ["adders", "activity"].map(
      async (objective) => (await optimiseConstants({ constants, objective }, { effort: 0.05 })).graph,
    ),
  );
  const switching = (graph) => sum(simulated(graph, { inputBits: 16 }, noise(2048, 16, 99)).nodes);
  expect(switching(quietest)).toBeLessThan(0.9 * switching(fewest));
  expect(adderDepth(quietest)).toBeLessThanOrEqual(4);
});
