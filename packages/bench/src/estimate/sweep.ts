import { type Benchmark, printTable } from "../benchmark.ts";
import { openDesign, withStudio } from "../served-studio.ts";
import { longestTasks } from "../trace.ts";

const PATIENCE_MS = 300_000;
const DESIGN = {
  name: "forty",
  filter: {
    length: 40,
    bands: [
      { from: 0, to: 0.25, rippleDb: 0.2 },
      { from: 0.4, to: 1, attenuationDb: 58 },
    ],
  },
  input: { bits: 12 },
};

export const sweep: Benchmark = {
  summary: "the Explore view on a 40-tap filter in Chromium, beside designing that filter",
  run: () =>
    withStudio(async (browser, address) => {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
      page.setDefaultTimeout(PATIENCE_MS);
      await page.goto(address);
      const settled = page.locator('[aria-label="Result"][aria-busy="false"]').getByText("bit-exact");
      await settled.waitFor();
      const times = [performance.now()];
      const phases = [
        async () => {
          await openDesign(page, Buffer.from(JSON.stringify(DESIGN)));
          await page.getByRole("status", { name: "Result" }).getByText("40 taps").waitFor();
          await settled.waitFor();
        },
        async () => {
          await page.getByRole("tab", { name: "Explore" }).click();
          await page.locator('[aria-label="Points"][aria-busy="false"]').waitFor();
        },
      ].map((phase) => () => phase().then(() => times.push(performance.now())));
      const longest = await longestTasks(browser, page, phases);
      const points = await page.locator('[aria-label="Points"] tbody tr').count();
      printTable(
        ["Designing", `Exploring ${points} points`].map((phase, at) => ({
          phase,
          seconds: ((times[at + 1] - times[at]) / 1000).toFixed(1),
          "longest main-thread task, CPU ms": longest[at].cpuMs.toFixed(0),
        })),
      );
    }),
};
