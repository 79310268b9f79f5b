import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

/** The most script, gzipped, that the first paint may need. */
export const FIRST_PAINT_BYTES = 250_000;

/** The page's entry and all that it imports outright, which the build lists in the page for preloading. */
export function firstScripts(site: string): string[] {
  const page = readFileSync(join(site, "index.html"), "utf8");
  return Array.from(page.matchAll(/(?:src|href)="\.\/([^"]+\.js)"/g), ([, path]) => path);
}

/** Each file is packed on its own, as a server would. */
export function gzippedBytes(site: string, paths: readonly string[]): number {
  return paths.reduce((total, path) => total + gzipSync(readFileSync(join(site, path))).length, 0);
}
