// Runs the commands and programs that the manual shows. The engine's tests build its design files.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { writeWav } from "../packages/formats/src/index.ts";
import { COMMAND, run, scratch, write } from "./support/files.ts";

const PAGES = ["README.md", ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []))];
const blockOf = (page, language) =>
  new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "s").exec(readFileSync(page, "utf8"))[1];

const image = { wavelet: "legall-5/3", levels: 1, size: [7, 3], input: { bits: 8, signed: false } };
const pngs = JSON.parse(readFileSync("packages/formats/test/fixtures/images.json", "utf8"));

/** What a reader is taken to have. A page that makes one of these files itself goes without. */
const FILES = {
  "taps.coe": "radix=10;\ncoefdata=-1,0,9,16,9,0,-1;",
  "gamma.csv": "0\n7\n11\n15\n",
  "dct.txt": "64 64 64 64\n83 36 -36 -83\n64 -64 -64 64\n36 -83 83 -36\n",
  "samples.txt": "1\n0\n-5\n",
  "samples.csv": "n,x\n0,1\n1,-5\n2,9\n",
  "speech.wav": writeWav([0, 9000, -20_000], { sampleRate: 48_000, bits: 16 }),
  "photo.png": Buffer.from(pngs["grey 8 7 3"], "base64"),
  "lowpass.tapsmith.json": { filter: { taps: [1, 2, 1] } },
  "forward.tapsmith.json": image,
  "inverse.tapsmith.json": { ...image, direction: "inverse" },
};

for (const page of PAGES) {
  const lines = readFileSync(page, "utf8").match(/^(?: {4})?(?:tapsmith|make -C) .*/gm);
  if (!lines) continue;
  test(`the commands in ${page} run`, () => {
    const script = lines.join("\n");
    for (const [name, content] of Object.entries(FILES))
      if (!script.includes(`--out ${name}`)) write(scratch(name), content);
    cpSync("public/examples", scratch("public/examples"), { recursive: true });
    const prelude = `tapsmith() { "${process.execPath}" "${COMMAND}" "$@"; }`;
    expect(run("sh", ["-ec", `${prelude}\n${script}`], { cwd: scratch() })).toMatchObject({ status: 0 });
  });
}

test("the library's example prints what its comment says", () => {
  const program = blockOf("docs/command-line.md", "js");
  // Inside the package, its own name resolves to its exports.
  const { stdout } = run(process.execPath, ["--input-type=module", "-e", program], { env: {} });
  expect(stdout).toBe(`${/console\.log.*\/\/ (.*)/.exec(program)[1]}\n`);
});

test("the link that the Python example makes opens its design", async ({ page }) => {
  write(scratch("audio_lowpass.tapsmith.json"), { name: "linked", constants: [7] });
  const { stdout } = run("python3", ["-c", blockOf("docs/compatibility.md", "python")], { cwd: scratch() });
  await page.goto(`./${new URL(stdout).hash}`);
  await expect(page.getByRole("textbox", { name: "Design name" })).toHaveValue("linked");
});
