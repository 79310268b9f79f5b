import { expect, test } from "vitest";
import { workspace } from "../../rtl/test/support/tools.ts";
import { realise, solve } from "../src/index.ts";
import { simulateHardware } from "../src/simulation/simulate.ts";
import { storedSource } from "../src/simulation/source.ts";
import { dwt } from "./support/wavelets.ts";

const INVERT = `import sys
sys.path.insert(0, "model")
from dwt_model import ORDER, inverse
words = [int(word) for word in open("output.txt")]
for start in range(0, len(words), len(ORDER)):
    print(*inverse(words[start : start + len(ORDER)], int(sys.argv[1])))`;

test.each([
  ["db3", 4, 16, { architecture: "two-stage" }],
  ["cdf-9/7", 3, 21, { architecture: "distributed", simulatedMode: 0 }],
  ["cdf-9/7", 3, 21, { architecture: "distributed", simulatedMode: 1 }],
])(
  "the Python inverse of %s, %d levels of %d, %j, is within the stated error",
  async (wavelet, levels, size, hardware) => {
    const built = realise(await solve(dwt(wavelet, levels, size, { hardware })));
    const samples = built.behaviour.worstCase();
    const { output } = simulateHardware(built, storedSource(samples));
    const run = workspace({ ...built.files(), "invert.py": INVERT, "output.txt": `${output.join("\n")}\n` });
    const restored = run("python3", "invert.py", `${hardware.simulatedMode ?? 0}`)
      .output.trim()
      .split(/\s+/);
    expect(restored).toHaveLength(samples.length);
    const { roundTripError } = built.manifest;
    expect(Math.max(...restored.map((y, n) => Math.abs(Number(y) - Number(samples[n]))))).toBeLessThanOrEqual(
      roundTripError,
    );
    // A bound that says nothing would pass too.
    expect(roundTripError).toBeLessThanOrEqual(4);
  },
);
