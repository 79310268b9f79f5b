import { AXI, isReservedWord } from "@tapsmith/rtl";

const LONGEST = 64;
const WINDOWS_DEVICES = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

/** A name that is legal, and means nothing special, in HDL, C, Python, a Makefile and any file system. */
export function safeName(name: string): string {
  const words = name
    .normalize("NFKD")
    .replace(/\p{Mark}/gu, "")
    .match(/[A-Za-z0-9]+/g);
  const joined = (words ?? ["core"]).join("_").slice(0, LONGEST).replace(/_$/, "");
  const lower = joined.toLowerCase();
  const isPort = lower === AXI.clock || lower === AXI.resetN || /^[sm]_axis_t[a-z]+$/.test(lower);
  return /^\d/.test(joined) || isReservedWord(joined) || WINDOWS_DEVICES.test(joined) || isPort
    ? `core_${joined}`
    : joined;
}
