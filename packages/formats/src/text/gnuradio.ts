import type { Format } from "../reading.ts";
import { recursiveFilter } from "../variables.ts";
import { checkStatedCount, parseDecimals, sections, statedNumber } from "./tokens.ts";

/** The rows of key and value that GNU Radio's filter design tool saves. */
export const gnuradio: Format<string> = {
  id: "gnuradio",
  recognises: (text) => /^"?restype"?[,;\t]/m.test(text) || (/^ntaps,/m.test(text) && /^taps,/m.test(text)),

  read(source, reading) {
    const text = source.replaceAll('"', "");
    if (/^restype[,;\t] *iir/m.test(text)) throw recursiveFilter('its "restype" is "iir"');
    const taps = sections(text, /^([a-z]\w*)[,;\t]/gim).find(({ heading }) => heading[1] === "taps");
    if (!taps) return [];
    // A spreadsheet may have saved the file again, with semicolons, decimal commas and empty cells at the end.
    const cells = taps.heading[0].endsWith(",") ? taps.body.text : taps.body.text.replaceAll(",", ".");
    const list = cells.replace(/np\.\w{1,12}\(([^()]*)\)/g, "$1").replace(/[;\t]/g, ",");
    const values = parseDecimals({ text: list.replace(/(?<![,\s])[,\s]+$/, ""), line: taps.body.line });
    checkStatedCount(statedNumber(text, /^ntaps[,;\t] *(\d+)/m), values.length, taps.body.line);
    const sampleRate = statedNumber(text, /^fs[,;\t] *([\d.e+]+)/m);
    if (sampleRate) reading.facts.sampleRate = sampleRate;
    return values;
  },
};
