import { decodeText } from "./decode-text.ts";
import { FormatError, quote } from "./format-error.ts";

export interface Signal {
  samples: Float64Array;
  format: string;
  sampleRate?: number;
  bits?: number;
  warnings: string[];
}

export function readSignal(content: Uint8Array | string, _options: { column?: number | string } = {}): Signal {
  const lines = (typeof content === "string" ? content : decodeText(content)).split(/\r\n?|\n/);
  const samples = lines.flatMap((text, index) =>
    (text.match(/[^\s,;]+/g) ?? []).map((token) => {
      if (!Number.isFinite(Number(token)))
        throw new FormatError(`${quote(token)} is not a number.`, { line: index + 1 });
      return Number(token);
    }),
  );
  return { samples: Float64Array.from(samples), format: "plain", warnings: [] };
}
