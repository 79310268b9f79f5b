import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { scratch, write } from "./support/files.ts";
import { test } from "./support/studio.ts";

const choose = (page, name) => page.getByRole("radio", { name, exact: true }).click();
const reading = (page, name) => page.getByRole("status", { name, exact: true });

async function exported(studio, item) {
  await studio.button("Export").click();
  const download = studio.page.waitForEvent("download");
  await studio.page.getByRole("menuitem", { name: item }).click();
  return readFileSync(await (await download).path());
}

async function openSignal(studio, button, path) {
  const chooser = studio.page.waitForEvent("filechooser");
  await studio.button(button).click();
  await (await chooser).setFiles(path);
}

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).include(".bench").analyze();
  expect(violations.filter(({ impact }) => impact === "serious" || impact === "critical")).toEqual([]);
}

/** 16-bit PCM at 8 kHz, in two channels. */
function stereoWav(frames) {
  const header = Buffer.from(
    "RIFF....WAVEfmt \x10\0\0\0\x01\0\x02\0\x40\x1f\0\0\0\x7d\0\0\x04\0\x10\0data....",
    "latin1",
  );
  header.writeUInt32LE(36 + 4 * frames.length, 4);
  header.writeUInt32LE(4 * frames.length, 40);
  return Buffer.concat([header, Buffer.from(Int16Array.from(frames.flat()).buffer)]);
}

async function openDesign(studio, design) {
  await studio.open(write(scratch("design.tapsmith.json"), design));
  await expect(studio.field("Design name")).toHaveValue(design.name);
  await studio.settled();
  await studio.show("Simulate");
}

test("stimuli and the user's files are measured against the ideal, heard and saved", async ({ studio, page }) => {
  const output = { bits: 11, droppedBits: 1, rounding: "floor", overflow: "saturate" };
  await openDesign(studio, { name: "pair", filter: { taps: [7, 23] }, input: { bits: 8 }, output });

  // 127 gives 444.5, and then 1460.5, which saturates at 1023.
  await choose(page, "Impulse");
  await expect(reading(page, "Peak error")).toHaveText("438 LSB");
  await expect(reading(page, "Overflows")).toHaveText("1");
  await expect(reading(page, "SNR")).toHaveText(
    `${(20 * Math.log10(Math.hypot(444.5, 1460.5) / 437.5)).toFixed(1)} dB`,
  );
  await expect(page.getByRole("img", { name: "The spectrum of the error" }).locator(".js-line")).toBeVisible();
  await expectAccessible(page);
  await reading(page, "Overflows").getByRole("button").click();
  await expect(reading(page, "Output transfer")).toHaveText("#1");
  await expect(reading(page, "Value of m_axis_tdata")).toHaveText("1023");

  await choose(page, "Signals");
  await choose(page, "Noise");
  await studio.type("Level", "3 dB");
  await expect(page.getByRole("alert")).toContainText("to 0 dB");
  await studio.type("Level", "-12");
  await expect(reading(page, "Peak error")).toHaveText("0.5 LSB");
  await studio.button("Whole run").click();
  await expect(studio.button("Whole run")).toBeHidden();
  const errors = page.getByRole("img", { name: "The output less the ideal" });
  await expect(errors).toContainText("30,000");
  await studio.drag(page.getByRole("img", { name: "The input", exact: true }), 60, 0);
  await expect(studio.button("Whole run")).toBeVisible();
  await expect(errors).not.toContainText("30,000");

  await choose(page, "File");
  await openSignal(
    studio,
    "Choose a signal file",
    write(scratch("x.csv"), "time;left;right\n0;2;200\n1;0;9\n2;-10;-5\n"),
  );
  await expect(page.getByRole("alert")).toContainText("more than one set of values");
  await page.getByLabel("Column").selectOption("right");
  await expect(page.getByText("the file's peak of 200 fills the 8-bit input")).toBeVisible();
  await page.getByLabel("Samples").selectOption("As they are");
  await expect(page.getByRole("alert")).toContainText("Sample 1 is 200, but the 8-bit input takes -128 to 127");
  await page.getByLabel("Column").selectOption("left");
  await expect(reading(page, "Clocks")).toHaveText("5");
  expect(`${await exported(studio, "Output as CSV")}`).toBe("y\n7\n23\n-35\n");

  const frames = Array.from({ length: 160_000 }, (_, n) => [0, n === 0 ? 512 : 0]);
  await openSignal(studio, "x.csv", write(scratch("song.wav"), stereoWav(frames)));
  await expect(page.getByText("scaled by 1/256 and rounded")).toContainText("Read the first of 2 channels");
  await page.getByLabel("Channel", { exact: true }).selectOption("channel 2");
  await expect(page.getByText("Read the first of 2 channels")).toBeHidden();
  const saved = await exported(studio, "Output as WAV");
  expect([saved.readUInt32LE(24), saved.length, saved.readInt16LE(44), saved.readInt16LE(46)]).toEqual([
    8000,
    320_044,
    7 * 32,
    23 * 32,
  ]);

  const playing = () =>
    page.locator("audio").evaluate(({ paused, currentTime, src }) => !paused && currentTime > 0.2 && src);
  await studio.button("Before").click();
  await expect.poll(playing).toBeTruthy();
  const before = await playing();
  await studio.button("After").click();
  await expect.poll(async () => ![false, before].includes(await playing())).toBe(true);
  await studio.button("After").click();
  await expect.poll(playing).toBe(false);
});

test("the cycle view steps by mouse and keys, stalls, probes the graph and exports VCD", async ({ studio, page }) => {
  await openDesign(studio, { name: "block", kind: "constants", constants: [7, -23], input: { bits: 8 } });
  await choose(page, "Cycles");
  await choose(page, "Step");
  await expect(page.getByText("34 clocks in all")).toBeVisible();
  await expect(reading(page, "Value of s_axis_tdata")).toHaveText("127");
  await expect(reading(page, "Value of x_q")).toHaveText("0");

  await studio.button("Next clock").click();
  const node = page.locator("[data-node='2']");
  await expect(node.locator("..").locator(".reading")).toHaveText(`${23 * 127}`);
  await page.keyboard.press("ArrowRight");
  await expect(reading(page, "Value of m_axis_tdata[28:16]")).toHaveText(`−${23 * 127}`);
  await choose(page, "Hex");
  await expect(reading(page, "Value of m_axis_tdata[12:0]")).toHaveText("0379");
  const lane = await page.locator("[data-signal=aresetn] svg").boundingBox();
  await page.mouse.click(lane.x + 6.5 * 72, lane.y + 10);
  await expect(studio.field("Clock")).toHaveValue("5");
  await expect(reading(page, "Output transfer")).toHaveText("#3");

  await studio.button("x7").click();
  await expect(page.locator("[data-node='1']")).toHaveAttribute("aria-selected", "true");
  await studio.button("Remove the probe x23").click();
  await expect(studio.button("x23")).toBeHidden();
  await node.click();
  await expect(studio.button("x23")).toHaveAttribute("aria-pressed", "true");
  await studio.button("Add a probe").click();
  await studio.field("Find a signal").fill("advance");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Escape");

  await page.getByLabel("Stalls").selectOption("Receiver");
  await expect(page.getByText("34 clocks in all")).toBeHidden();
  await studio.button("First clock").click();
  await studio.button("advance").click();
  await expect(reading(page, "Value of advance")).toHaveText("1");
  await page.keyboard.press(".");
  await expect(reading(page, "Value of advance")).toHaveText("0");
  await expect(reading(page, "Output transfer")).toHaveText("stall");
  await expect(reading(page, "Value of m_axis_tready")).toHaveText("0");
  await expectAccessible(page);

  const vcd = `${await exported(studio, "Waveforms as VCD")}`;
  const [, id] = /\$var wire 1 (\S+) advance /.exec(vcd);
  const time = 10 * (Number(await studio.field("Clock").inputValue()) + 1);
  expect(
    vcd
      .split(`#${time}\n`)[1]
      .split(`\n#${time + 5}`)[0]
      .split("\n"),
  ).toContain(`0${id}`);
  expect(vcd).not.toContain("y0_q");
});

test("a long run shows its progress, and can be cancelled", async ({ studio, page }) => {
  const taps = Array.from({ length: 400 }, (_, n) => ((n * 37) % 101) - 50);
  await openDesign(studio, { name: "long", filter: { taps }, input: { bits: 8 }, optimiser: { effort: 0 } });
  await expect(reading(page, "SNR")).toHaveText("exact");
  await studio.type("Samples", "16M");
  await expect(page.getByRole("progressbar", { name: "Simulating" })).not.toHaveAttribute("value", "0");
  await studio.button("Cancel").click();
  await expect(page.getByText("The simulation was cancelled.")).toBeVisible();
  await studio.type("Samples", "100");
  await expect(reading(page, "Clocks")).toHaveText("102");
});
