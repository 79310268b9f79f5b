import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { withKeyTables } from "../src/design/reference.ts";
import { build } from "../src/index.ts";

const ROOT = new URL("../../../", import.meta.url);
const read = (path) => readFileSync(new URL(path, ROOT), "utf8");
const pages = [
  "README.md",
  ...readdirSync(new URL("docs", ROOT))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

test("the manual's tables of keys are the schema's: run scripts/design-file-reference.ts if not", () => {
  const page = read("docs/design-file.md");
  expect(page).toBe(withKeyTables(page));
});

const designs = pages.flatMap((page) =>
  [...read(page).matchAll(/```json\n(.*?)```/gs)]
    .filter(([, text]) => /"version": 1/.test(text))
    .map(([, text]) => [page, text]),
);

test.each(designs)("a design shown in %s builds and meets its specification", async (_, text) => {
  const design = JSON.parse(text);
  const { manifest } = await build({ ...design, optimiser: { ...design.optimiser, effort: 0 } });
  expect(manifest.meetsSpec).toBe(true);
});

const anchorsOf = (text) =>
  Array.from(text.matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w\- ]/g, "")
      .replaceAll(" ", "-"),
  );

test.each(pages)("the links of %s lead somewhere", (page) => {
  const broken = Array.from(read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)).filter(([, path, anchor]) => {
    const target = new URL(path, new URL(page, ROOT));
    return !existsSync(target) || (anchor && !anchorsOf(readFileSync(target, "utf8")).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
