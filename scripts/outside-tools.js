import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { run, succeeds } from "./shell.js";

/** @typedef {{ name: string, present: () => boolean, apt: string, dnf: string, pacman: string, brew: string }} Tool */

/** The browser that the tests drive: the one named by CHROMIUM, or else the first on the PATH. */
export function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = ["chromium", "chromium-browser"].flatMap((name) => folders.map((folder) => join(folder, name)));
  return [process.env.CHROMIUM, ...onPath].find((path) => path && existsSync(path));
}

/**
 * @param {string} name
 * @param {string[]} probe a command that succeeds where the tool is installed
 * @param {Partial<Tool>} [unlike] what differs from a package named after the command
 * @returns {Tool}
 */
function tool(name, probe, unlike = {}) {
  const [command] = probe;
  return {
    name,
    present: () => succeeds(probe),
    apt: command,
    dnf: command,
    pacman: command,
    brew: command,
    ...unlike,
  };
}

const YOSYS = tool("Yosys", ["yosys", "-V"]);
const ICARUS = tool("Icarus Verilog", ["iverilog", "-V"], { brew: "icarus-verilog" });
const VERILATOR = tool("Verilator", ["verilator", "--version"]);
const GHDL = tool("GHDL", ["ghdl", "--version"]);
const CHROMIUM = tool("Chromium", ["chromium"], { present: () => findChromium() !== undefined });
const MAKE = tool("make", ["make", "--version"]);
const GCC = tool("GCC", ["g++", "--version"], { dnf: "gcc-c++", pacman: "gcc", brew: "gcc" });
const PYTHON = tool("Python 3", ["python3", "--version"], { pacman: "python", brew: "python" });
const SCIPY = tool("SciPy", ["/usr/bin/python3", "-c", "import scipy"], {
  apt: "python3-scipy",
  dnf: "python3-scipy",
  pacman: "python-scipy",
  brew: "scipy",
});

const NEXTPNR = tool("nextpnr", ["nextpnr-ice40", "--version"], { dnf: "nextpnr", pacman: "nextpnr" });

export const TEST_TOOLS = [ICARUS, VERILATOR, GHDL, YOSYS, CHROMIUM, MAKE, GCC, PYTHON];
export const BENCH_TOOLS = [...TEST_TOOLS, SCIPY, NEXTPNR];

/**
 * Installs the missing tools with apt, or stops with the command that installs them on this system.
 * @param {Tool[]} tools
 */
export function ensureTools(tools) {
  const missing = tools.filter((each) => !each.present());
  if (missing.length === 0) return;
  console.error(`Missing: ${missing.map(({ name }) => name).join(", ")}.`);
  if (!succeeds(["apt-get", "--version"])) {
    console.error(`Install with this command, then try again:\n  ${installCommand(missing)}`);
    process.exit(1);
  }
  const asRoot = process.getuid?.() === 0 ? [] : ["sudo"];
  const apt = [...asRoot, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get"];
  run([...apt, "update"]);
  run([...apt, "install", "-y", ...missing.map((each) => each.apt)]);
}

/** @param {Tool[]} tools */
function installCommand(tools) {
  /** @param {"apt" | "dnf" | "pacman" | "brew"} manager */
  const packages = (manager) => tools.map((each) => each[manager]).join(" ");
  if (process.platform === "darwin") return `brew install ${packages("brew")}`;
  if (succeeds(["pacman", "--version"])) return `sudo pacman -S ${packages("pacman")}`;
  if (succeeds(["dnf", "--version"])) return `sudo dnf install ${packages("dnf")}`;
  const apt = `sudo apt-get install ${packages("apt")}`;
  return process.platform === "win32" ? `wsl ${apt}   (and run the tests inside WSL)` : `${apt}   (or its like)`;
}
