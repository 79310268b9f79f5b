import { describe, expect, test } from "vitest";
import { decodeText, readCoefficients, readSignal } from "../src/index.ts";
import { REFUSALS, SAMPLES } from "./samples.ts";
import { refusal } from "./support.ts";

const ENCODINGS: Record<string, (text: string) => Uint8Array> = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16LE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(text, "utf16le").swap16(),
  "UTF-16BE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};

describe.each(Object.entries(SAMPLES))("%s", (format, samples) => {
  test.for(samples)("%s", ([, text, values, warning, options]) => {
    const result = readCoefficients(text, options);
    expect(result).toMatchObject({ format, values });
    if (warning) expect(result.warnings.join("\n")).toMatch(warning);
    for (const encode of Object.values(ENCODINGS)) {
      expect(readCoefficients(encode(text.replace(/\r?\n/g, " \r\n")), options).values).toEqual(values);
    }
    expect(Array.from(readSignal(text, options).samples, (sample) => sample + 0)).toEqual(values);
  });
});

test.for(REFUSALS)("refuses %s", ([, text, message, settledBy]) => {
  const error = refusal(() => readCoefficients(text));
  expect(error.message).toMatch(message);
  expect(error.settledBy).toBe(settledBy);
});

describe("what a preview needs", () => {
  const table = "k,lo,hi\n0,1,2\n1,3,4";

  test("the columns on offer, before and after the choice", () => {
    expect(refusal(() => readCoefficients(table)).columns).toEqual(["lo", "hi"]);
    expect(readCoefficients(table, { column: "3" })).toMatchObject({ columns: ["lo", "hi"], column: "hi" });
    expect(refusal(() => readCoefficients(table, { column: 4 })).message).toMatch(/no column "4"/);
    expect(refusal(() => readCoefficients("5 2\n3 4", { column: 3 })).message).toMatch(/no column "3"/);
    expect(refusal(() => readCoefficients("radix=10;coefdata=1;", { column: 2 })).settledBy).toBe("column");
  });

  test("width and sign, which can be changed", () => {
    expect(readCoefficients("ff\n0a")).toMatchObject({ values: [-1, 10], width: 8, signed: true });
    expect(readCoefficients("ff\n0a", { signed: false })).toMatchObject({ values: [255, 10], signed: false });
    expect(readCoefficients("ff\n0a", { width: 12 })).toMatchObject({ values: [255, 10], width: 12 });
    expect(refusal(() => readCoefficients("ff\n0a", { width: 3 }))).toMatchObject({ settledBy: "width", line: 2 });
  });

  test("TFilter's sample rate", () => {
    const text = "/*\nsampling frequency: 2000 Hz\n* 0 Hz - 400 Hz\n  gain = 1\n*/\ndouble taps[2] = {0.5, 0.5};";
    expect(readCoefficients(text)).toMatchObject({ sampleRate: 2000, values: [0.5, 0.5], warnings: [] });
  });
});

describe("decodeText", () => {
  const text = "gain 0,5 µV € 滤波器 😀\n".repeat(1000);
  test.for(Object.entries(ENCODINGS))("%s", ([, encode]) => expect(decodeText(encode(text))).toBe(text));
  test("Windows-1252", () => expect(decodeText(Uint8Array.of(0x80, 0x20, 0xb5, 0x96, 0x9f))).toBe("€ µ–Ÿ"));
});
