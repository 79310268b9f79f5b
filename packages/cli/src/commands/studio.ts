import { once } from "node:events";
import { existsSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { count } from "../arguments.ts";
import { staticServer } from "../static-server.ts";
import { UsageError } from "../terminal.ts";

const LOOPBACK = "127.0.0.1";
/** The browser keeps saved designs for each port apart, so the default must not wander. */
const DEFAULT_PORT = 4270;

export const studioCommand = new Command("studio")
  .description("serve the studio on this machine")
  .option("--port <n>", "the port to listen on; 0 takes any free one", count, DEFAULT_PORT)
  .action(async ({ port }: { port: number }) => {
    if (port > 65_535) throw new UsageError(`--port is ${port}, but ports end at 65535.`);
    const root = fileURLToPath(new URL(/* @vite-ignore */ "../studio", import.meta.url));
    if (!existsSync(root)) throw new UsageError("The studio has not been built. Run `npm run build` first.");
    const server = staticServer(root).listen(port, LOOPBACK);
    await once(server, "listening").catch((error: NodeJS.ErrnoException) => {
      const cause = error.code === "EADDRINUSE" ? "it is in use" : error.message;
      throw new UsageError(`Cannot listen on port ${port}: ${cause}. Choose another with --port.`);
    });
    console.log(`Tapsmith is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`);
  });
