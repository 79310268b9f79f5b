import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { get } from "node:http";
import { expect, test } from "@playwright/test";
import { COMMAND, expectRefusal, readTree, run, scratch, tapsmith, write } from "./support/files.ts";

const bands = [
  { from: 0, to: 8000, gain: 1, rippleDb: 1 },
  { from: 14000, to: 24000, gain: 0, attenuationDb: 40 },
];
const designFile = (design) => write(scratch("design.tapsmith.json"), { optimiser: { effort: 0 }, ...design });
const givenTaps = (more) => designFile({ name: "f", filter: { taps: [7, 23] }, input: { bits: 8 }, ...more });

test("design prints the real taps, and exits with 3 when they miss", () => {
  const met = tapsmith("design", designFile({ filter: { sampleRate: 48000, bands } }), "--json");
  expect([met.status, JSON.parse(met.stdout)]).toMatchObject([0, { meetsSpec: true, warnings: [] }]);
  const missed = tapsmith("design", designFile({ filter: { sampleRate: 48000, bands, length: 5 } }), "--json");
  expect([missed.status, JSON.parse(missed.stdout).taps.length]).toEqual([3, 5]);
  expect(missed.stderr).toContain("filter.length");
});

test("build prints its manifest, and overwrites only with --force and only its own files", () => {
  const [design, out] = [givenTaps(), scratch("out")];
  const built = tapsmith("build", design, "--out", out, "--json");
  expect(built.stdout).toBe(readTree(out)["manifest.json"]);
  write(scratch("out/README.md"), "edited");
  write(scratch("out/notes.txt"), "mine");

  expectRefusal(tapsmith("build", design, "--out", out), /--force/);
  expect(readTree(out)["README.md"]).toBe("edited");
  expect(tapsmith("build", design, "--out", out, "--force").status).toBe(0);
  expect(readTree(out)).toMatchObject({ "README.md": expect.stringContaining("# `f`"), "notes.txt": "mine" });
});

/** Loaded ahead of the command, this sends it a signal in the middle of writing or of moving its files. */
const interrupter = (call, signal) => `const fs = require("node:fs");
const real = fs.${call};
let calls = 0;
fs.${call} = (...args) => {
  if (++calls === 4) process.kill(process.pid, "${signal}");
  return real(...args);
};
process.on("exit", () => console.error("calls " + calls));
require("node:module").syncBuiltinESMExports();`;

for (const [call, signal] of [
  ["writeFileSync", "SIGINT"],
  ["renameSync", "SIGINT"],
  ["renameSync", "SIGTERM"],
]) {
  test(`${signal} during ${call} leaves a whole bundle`, () => {
    const design = givenTaps();
    tapsmith("build", design, "--out", scratch("whole"));
    const preload = write(scratch("interrupt.cjs"), interrupter(call, signal));
    const { stderr } = run(process.execPath, ["-r", preload, COMMAND, "build", design, "--out", scratch("out")]);
    expect(stderr).toMatch(/calls \d\d/);
    expect(readTree(scratch("out"))).toEqual(readTree(scratch("whole")));
  });
}

test("a bad design exits with 2 and writes nothing", () => {
  expectRefusal(tapsmith("build", givenTaps({ inptu: {} }), "--out", scratch("out")), /inptu.*"input"/);
  expectRefusal(tapsmith("build", scratch("absent.json"), "--out", scratch("out")), /no such file/);
  expectRefusal(tapsmith("build", givenTaps()), /--out/);
  expect(existsSync(scratch("out"))).toBe(false);
});

test("a design saved as UTF-16 reads like a clean one", () => {
  const path = write(scratch("wide.json"), Buffer.from('\uFEFF{ "filter": { "taps": [1, 2] } }\r\n', "utf16le"));
  expect(JSON.parse(tapsmith("design", path, "--json").stdout).taps).toEqual([1, 2]);
});

test("simulate convolves, and writes outputs past 53 bits as text", () => {
  const samples = write(scratch("x.txt"), "1\n0\n-128\n");
  expect(JSON.parse(tapsmith("simulate", givenTaps(), "--input", samples, "--json").stdout)).toEqual({
    cycles: 5,
    output: [7, 23, -896],
    snrDb: null,
    overflows: 0,
  });
  const wide = givenTaps({ filter: { taps: [2147483647] }, input: { bits: 32 } });
  const { output } = JSON.parse(tapsmith("simulate", wide, "--input", write(samples, "2147483647"), "--json").stdout);
  expect(output).toEqual(["4611686014132420609"]);
});

test("simulate refuses samples that do not fit, unless told to scale them", () => {
  const samples = write(scratch("x.txt"), "0\n500\n-1000\n");
  expectRefusal(tapsmith("simulate", givenTaps(), "--input", samples), /Sample 2 is 500.*--fit/);
  expect(tapsmith("simulate", givenTaps(), "--input", samples, "--fit").stdout).toBe(
    `0\n${7 * 64}\n${23 * 64 - 7 * 128}\n`,
  );
});

test("simulate saves its output and its waveforms, tells of overflows, and overwrites nothing", () => {
  const design = givenTaps({ output: { bits: 10, droppedBits: 0, overflow: "saturate" } });
  const samples = write(scratch("x.txt"), "1\n0\n-128\n");
  const args = [
    "simulate",
    design,
    "--input",
    samples,
    "--out",
    scratch("out", "y.csv"),
    "--vcd",
    scratch("out", "y.vcd"),
  ];
  expect(tapsmith(...args)).toEqual({
    status: 0,
    stdout: "",
    stderr: expect.stringContaining("1 of the outputs overflowed and saturated; the first is output 3"),
  });
  expect(readTree(scratch("out"))).toEqual({
    "y.csv": "y\n7\n23\n-512\n",
    "y.vcd": expect.stringContaining("b10111 "),
  });
  expectRefusal(tapsmith(...args), /y\.csv.*--force/);
});

test("mcm gives a graph for its constants, and refuses what is no constant", () => {
  const { graph, ...figures } = JSON.parse(tapsmith("mcm", "--json", "--", "29", "-14", "0").stdout);
  const values = [1];
  const termValue = (term) => (term ? term.sign * values[term.from] * 2 ** term.shift : 0);
  for (const { terms, rightShift = 0 } of graph.nodes)
    values.push(terms.reduce((sum, term) => sum + termValue(term), 0) / 2 ** rightShift);
  expect(graph.outputs.map(termValue)).toEqual([29, -14, 0]);
  expect(figures).toMatchObject({ adders: 2, depth: 2, cost: 2, lowerBound: 2, optimal: true });

  expectRefusal(tapsmith("mcm", "0.5"), /"0.5" is not a whole number/);
  expectRefusal(tapsmith("mcm", "99999999999"), /32 bits/);
  expectRefusal(tapsmith("mcm", "683", "--max-depth", "1"), /--max-depth/);
});

test("studio serves its own files on loopback and nothing else", async () => {
  const server = spawn(process.execPath, [COMMAND, "studio", "--port", "0"]);
  try {
    const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await once(server.stdout, "data"));
    expect(await (await fetch(address)).text()).toContain("Content-Security-Policy");
    expect((await fetch(`${address}..%2fnode%2ftapsmith.js`)).status).toBe(404);
    // fetch would tidy these paths before sending them.
    for (const path of ["/../node/tapsmith.js", "/assets/../../node/tapsmith.js", "/assets/"]) {
      const [response] = await once(get({ host: "127.0.0.1", port, path }), "response");
      expect(response.resume().statusCode).toBe(404);
    }
    expectRefusal(tapsmith("studio", "--port", port), /in use/);
  } finally {
    server.kill();
  }
});

test("a formula that heads a column of a CSV file stays one cell of text", () => {
  const design = designFile({ function: { formula: "-max(x, 0.5)" }, input: { bits: 2 } });
  tapsmith("simulate", design, "--input", write(scratch("x.txt"), "3"), "--out", scratch("out", "y.csv"));
  expect(readTree(scratch("out"))["y.csv"]).toMatch(/^"'-max\(x, 0\.5\)"\n-\d+\n$/);
});
