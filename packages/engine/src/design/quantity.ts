const PREFIXES: Record<string, number> = { G: 9, g: 9, M: 6, k: 3, K: 3, m: -3, u: -6, µ: -6, μ: -6 };
const QUANTITY = /^([+-]?(?:\d+\.?\d*|\.\d+))(?:e([+-]?\d+))?([GgMkKmuµμ]?)(?:hz|sps|s\/s|dB|LSB|bits?|taps?)?$/i;

/** Reads `48k`, `1.2 MHz`, `1e-3`, `0,5`, `48,000` and `9/16`. Gives undefined for anything else. */
export function parseQuantity(text: string): number | undefined {
  const compact = text.replace(/[\s_']/g, "").replace("−", "-");
  const fraction = /^([+-]?\d{1,15})\/([1-9]\d{0,14})$/.exec(compact);
  if (fraction) return Number(fraction[1]) / Number(fraction[2]);
  const grouped = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?(hz)?$/i.test(compact);
  const [, digits, exponent = "0", prefix] =
    QUANTITY.exec(grouped ? compact.replaceAll(",", "") : compact.replace(",", ".")) ?? [];
  if (digits === undefined) return undefined;
  // No one means millihertz by "mhz".
  const power = /mhz$/i.test(compact) ? 6 : (PREFIXES[prefix] ?? 0);
  // Scaling the text rather than the number keeps 1.1k exactly 1100.
  const value = Number(`${digits}e${Number(exponent) + power}`);
  return Number.isFinite(value) ? value : undefined;
}
