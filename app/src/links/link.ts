// The share link's fragment. Every later release reads it as it stands: see docs/compatibility.md.
import { type DesignFile, LIMITS, largerThan, openDesign } from "@tapsmith/engine";
import { inflate } from "@tapsmith/formats";
import { strFromU8, strToU8, zlibSync } from "fflate";

const LINK_VERSION = 1;
/** Chromium opens no longer address. */
const MOST_CHARACTERS = 2_000_000;
const DAMAGED = "It is damaged or was cut short. Ask for the link again, or for the design file.";

function toBase64Url(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array {
  return strToU8(atob(text.replaceAll("-", "+").replaceAll("_", "/")), true);
}

/** As in `#design=1.1234.eNqr...`: the version, the size in bytes when unpacked, and the packed design. */
export function toFragment(file: DesignFile): string {
  const json = strToU8(JSON.stringify(file));
  const fragment = `#design=${LINK_VERSION}.${json.length}.${toBase64Url(zlibSync(json, { level: 9 }))}`;
  if (json.length > LIMITS.designBytes || fragment.length > MOST_CHARACTERS) {
    throw new Error("This design is too large for a link. Save it as a file instead.");
  }
  return fragment;
}

/** Gives up as soon as the data passes the size that the link states. */
function unpack(data: string, size: number): string {
  try {
    const json = inflate(fromBase64Url(data), size);
    if (json?.length === size) return strFromU8(json);
  } catch {
    // Bad base64 and a bad checksum are the same to the user.
  }
  throw new Error(DAMAGED);
}

/** Throws the reason if the link is damaged, too large or from a newer release. */
export function fromFragment(fragment: string): DesignFile {
  // Mail folds long lines, and chat programs take the sentence's punctuation for part of the link.
  const tidied = fragment.replace(/\s|%0A|%0D|%20/gi, "").replace(/(?:[.,;:!?)\]>'"]|%3E|%22){1,8}$/i, "");
  const [, version] = /^#design=(\d+)\./.exec(tidied) ?? [];
  if (Number(version) > LINK_VERSION) throw new Error("A newer Tapsmith made it. Update Tapsmith to open it.");
  const [, size, data] = /^#design=1\.(\d+)\.([\w-]+)$/.exec(tidied) ?? [];
  if (!data) throw new Error(DAMAGED);
  if (Number(size) > LIMITS.designBytes) throw new Error(`The design in it ${largerThan(LIMITS.designBytes)}.`);
  return openDesign(unpack(data, Number(size)));
}
