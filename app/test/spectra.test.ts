import { finished, solve } from "@tapsmith/engine";
import { expect, test } from "vitest";
import { analyse } from "../src/views/simulate/jobs/analysis.ts";
import { rigUp } from "../src/views/simulate/jobs/rig.ts";

const bands = [
  { from: 0, to: 0.25, rippleDb: 0.2 },
  { from: 0.41, to: 1, attenuationDb: 50 },
];
const CASES = [{}, { decimate: 3 }, { interpolate: 3, channels: 2 }].flatMap((rate) =>
  ["impulse", "chirp"].map((id) => [id, rate]),
);
let key = 0;

test.each(CASES)("the pass band of the %s lies on the input's spectrum, at the rate %j", async (id, rate) => {
  const solved = await solve({ filter: { bands }, rate, optimiser: { effort: 0 } });
  const job = analyse(await rigUp({ key: ++key, designKey: key, solved, stimulus: { id, settings: {} } }), {
    signal: 0,
    ideal: 0,
  });
  // Each spectrum runs to half of its own sample rate.
  const levelOf = (spectrum, factor = 1) => spectrum[Math.round(0.15 * factor * (spectrum.length - 1))];
  const { input, output } = finished(job).spectra;
  expect(Math.abs(levelOf(output, rate.decimate) - levelOf(input, rate.interpolate))).toBeLessThan(0.5);
});
