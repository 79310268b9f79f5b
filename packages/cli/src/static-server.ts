import { createReadStream, readdirSync, statSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { extname, join, sep } from "node:path";

const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
  ".ttf": "font/ttf",
};

/** Serves a folder's files. They are listed once, so that no request can name any other. */
export function staticServer(root: string): Server {
  const files = new Map(
    readdirSync(root, { recursive: true, encoding: "utf8" })
      .filter((path) => statSync(join(root, path)).isFile())
      .map((path) => [`/${path.split(sep).join("/")}`, join(root, path)]),
  );
  return createServer(({ method, url = "/" }, response) => {
    const [path] = url.split("?");
    const file = files.get(path === "/" ? "/index.html" : path);
    if (method !== "GET" && method !== "HEAD") return void response.writeHead(405, { Allow: "GET, HEAD" }).end();
    if (!file) return void response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found\n");
    response.writeHead(200, {
      "Content-Type": MEDIA_TYPES[extname(file)] ?? "application/octet-stream",
      // Assets have a hash of their content in their name.
      "Cache-Control": path.startsWith("/assets/") ? "max-age=31536000, immutable" : "no-cache",
      "X-Content-Type-Options": "nosniff",
      // The page holds the rest of its policy, but this part counts only in a header.
      "Content-Security-Policy": "frame-ancestors 'self'",
    });
    createReadStream(file)
      .on("error", () => response.destroy())
      .pipe(response);
  });
}
