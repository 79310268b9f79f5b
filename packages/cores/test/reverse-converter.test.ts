import { readFileSync } from "node:fs";
import { Builder, interpret, Random } from "@tapsmith/rtl";
import { describe, expect, test } from "vitest";
import { traceBits } from "../../rtl/src/hdl/wiring.ts";
import { channelConstants, reverseConverter } from "../src/fir/residue/reverse-converter.ts";

const VERSIONS = [1, 2, 3, 4];

function bench(k, n, version) {
  const m = new Builder("converter", "clk");
  const inputs = [m.input("x1", k), m.input("x2", n + 1), m.input("x3", n)];
  m.output("x", reverseConverter(m, { k, n, version }, inputs));
  const netlist = m.finish();
  const simulator = interpret(netlist);
  const [c2, c3] = channelConstants({ k, n, version });
  const [even, plus, minus] = [1n << BigInt(k), (1n << BigInt(n)) + 1n, (1n << BigInt(n)) - 1n];
  return {
    netlist,
    range: even * plus * minus,
    wire: (name) => Number(simulator.get(netlist.nets.findIndex((net) => net.name === name))),
    convert(x) {
      const residues = [x % even, (x + c2) % plus, (x + c3) % minus];
      for (const [index, residue] of residues.entries()) simulator.set(netlist.ports[index].net, residue);
      simulator.settle();
      return simulator.get(netlist.ports[3].net);
    },
  };
}

test("the operands are those of the reference vectors", () => {
  const { vectors } = JSON.parse(readFileSync(new URL("fixtures/converter-vectors.json", import.meta.url), "utf8"));
  expect(vectors.length).toBeGreaterThan(200);
  for (const [k, n, version, x, slices, b, d] of vectors) {
    const { convert, wire } = bench(k, n, version);
    expect(convert(BigInt(x))).toBe(BigInt(x));
    expect([slices.map((_, slice) => wire(`a${slice}`)), wire("b"), wire("d")]).toEqual([slices, b, d]);
  }
});

describe.each(VERSIONS)("version %i", (version) => {
  test("gives back every value, for small moduli", () => {
    for (const n of [2, 3, 4]) {
      for (let k = 2; k + 2 * n <= Number(process.env.CONVERTER_BITS ?? 11); k++) {
        const { convert, range } = bench(k, n, version);
        for (let x = 0n; x < range; x++) if (convert(x) !== x) expect([k, n, convert(x)]).toEqual([k, n, x]);
      }
    }
  });

  test("gives back the limits, the top residue and noise, for larger ones", () => {
    const random = new Random(version);
    for (const [k, n] of [...Array.from({ length: 13 }, (_, k) => [k + 2, 3]), [7, 6], [16, 8], [15, 13]]) {
      const { convert, range } = bench(k, n, version);
      const [c2] = channelConstants({ k, n, version });
      const power = 1n << BigInt(k);
      const topResidue = (1n << BigInt(n)) - c2;
      const values = [
        0n,
        1n,
        power - 1n,
        power,
        range - 1n,
        topResidue,
        ...Array.from({ length: 200 }, () => random.bits(64) % range),
      ];
      expect(values.map(convert)).toEqual(values);
    }
  });
});

test("the gates for k = 7 and n = 6 are the published ones", () => {
  const gates = VERSIONS.map((version) => {
    const { netlist } = bench(7, 6, version);
    const liveInputs = netlist.nets
      .filter(({ name }) => name?.startsWith("sum"))
      .flatMap(({ cell }) => {
        const operands = cell.operands.map((net) => traceBits(netlist, net, 0, 12));
        return operands[0].map((_, column) => operands.filter((bits) => typeof bits[column] !== "number").length);
      });
    const columnsWith = (inputs) => liveInputs.filter((live) => live === inputs).length;
    return [columnsWith(3), columnsWith(2), netlist.nets.find(({ name }) => name === "masked").width];
  });
  expect(gates).toEqual([
    [7, 17, 6],
    [7, 5, 6],
    [9, 15, 2],
    [9, 3, 2],
  ]);
});

test("where nothing can be packed, versions 3 and 4 are versions 1 and 2", () => {
  for (const k of [5, 6])
    for (const version of [1, 2]) expect(bench(k, 3, version + 2).netlist).toEqual(bench(k, 3, version).netlist);
});

test("moduli that are too small are refused", () => {
  expect(() => bench(1, 3, 1)).toThrow("k and n of 2 or more");
  expect(() => bench(3, 1, 1)).toThrow("k and n of 2 or more");
});
