import type { Band, Mask } from "./spec.ts";
import { hasLimit, wantsGain } from "./target.ts";
import { bandName, moveEdge, refuse, tidy } from "./wording.ts";

/** What some methods allow and others do not. */
export interface Leniency {
  /** Bands without limits may touch even where their gains differ. */
  readonly allowsJumps?: boolean;
  /** The bands do not shape the filter but only judge it, so there may be none, or only stop bands. */
  readonly onlyJudged?: boolean;
}

function isPositive(value: number): boolean {
  return value > 0 && Number.isFinite(value);
}

/** Throws a SpecError for bands that make no sense, whatever the method and length. Designs nothing. */
export function checkMask(mask: Mask, { allowsJumps, onlyJudged }: Leniency = {}): void {
  const { sampleRate, bands } = mask;
  if (!isPositive(sampleRate)) refuse(["sampleRate"], `The sample rate must be above 0, not ${sampleRate}.`);
  if (bands.length === 0 && !onlyJudged) refuse(["bands"], "There are no bands. Add a pass band and a stop band.");
  bands.forEach((band, index) => {
    checkNumbers(band, index);
    checkEdges(mask, index);
  });
  for (let index = 1; index < bands.length; index++) {
    const [lower, upper] = [bands[index - 1], bands[index]];
    const mayJump = allowsJumps && lower.to === upper.from && !hasLimit(lower) && !hasLimit(upper);
    if (!mayJump) checkNeighbours(bands, index);
  }
  checkCicNull(mask);
  if (!bands.some(wantsGain) && !onlyJudged) {
    refuse(["bands", 0, "gain"], "Every band has a gain of 0, so the filter would pass nothing. Give one band a gain.");
  }
}

function checkCicNull({ bands, sampleRate, cic }: Mask): void {
  if (!cic) return;
  const firstNull = sampleRate / cic.differentialDelay;
  const index = bands.findIndex((band) => wantsGain(band) && band.to >= firstNull);
  if (index < 0) return;
  const end = tidy(firstNull / 2, 3);
  refuse(
    ["bands", index, "to"],
    `The CIC filter has a null at ${tidy(firstNull)}, which no compensator can lift. End ${bandName(index)} well below it.`,
    end > bands[index].from ? [moveEdge(index, "to", end)] : [],
  );
}

function checkNumbers(band: Band, index: number): void {
  const names = { from: "start", to: "end", gain: "gain", gainTo: "end gain" };
  for (const key of ["from", "to", "gain", "gainTo"] as const) {
    if (Number.isFinite(band[key] ?? 0)) continue;
    refuse(["bands", index, key], `The ${names[key]} of ${bandName(index)} must be a finite number, not ${band[key]}.`);
  }
  if (!isPositive(band.deviation ?? 1)) {
    refuse(
      ["bands", index, "deviation"],
      `The limit of ${bandName(index)} must allow an error above 0: no filter is exact.`,
    );
  }
  if (!isPositive(band.weight ?? 1)) {
    const path = ["bands", index, "weight"];
    refuse(path, `The weight of ${bandName(index)} must be above 0, not ${band.weight}.`, [
      { label: "Use a weight of 1", path, value: 1 },
    ]);
  }
}

function checkEdges({ bands, sampleRate }: Mask, index: number): void {
  const { from, to } = bands[index];
  const nyquist = sampleRate / 2;
  const says = (edge: "from" | "to"): string =>
    `Band ${index + 1} ${edge === "from" ? "starts" : "ends"} at ${tidy(bands[index][edge])}`;
  for (const edge of ["from", "to"] as const) {
    const path = ["bands", index, edge];
    if (bands[index][edge] < 0) refuse(path, `${says(edge)}, below 0.`, [moveEdge(index, edge, 0)]);
    if (bands[index][edge] <= nyquist) continue;
    const rate = 2 * Math.max(...bands.flatMap((band) => [band.from, band.to]).filter(Number.isFinite));
    refuse(
      path,
      `${says(edge)}, past half the sample rate (${tidy(nyquist)}). Lower the edge or raise the sample rate.`,
      [
        ...(from <= nyquist ? [{ ...moveEdge(index, edge, nyquist), value: nyquist }] : []),
        { label: `Raise the sample rate to ${tidy(rate)}`, path: ["sampleRate"], value: rate },
      ],
    );
  }
  if (from > to) {
    const next = bands[index + 1]?.from ?? nyquist;
    const end = index === bands.length - 1 ? nyquist : (from + next) / 2;
    refuse(
      ["bands", index, "to"],
      `${says("to")}, before it starts at ${tidy(from)}. Put the lower edge first.`,
      end >= from ? [moveEdge(index, "to", end)] : [],
    );
  }
}

function checkNeighbours(bands: readonly Band[], index: number): void {
  const lower = bands[index - 1];
  const upper = bands[index];
  if (upper.from > lower.to) return;
  const path = ["bands", index, "from"];
  const both = `Bands ${index} and ${index + 1}`;
  if (upper.to <= lower.from && upper.from < lower.to) {
    refuse(path, `${both} are out of order. List the bands from the lowest frequency to the highest.`);
  }
  const lowerGain = lower.gainTo ?? lower.gain;
  const gainsAgree = lowerGain === upper.gain;
  if (upper.from === lower.to && gainsAgree) return;

  const gap = gainsAgree
    ? 0
    : tidy(Math.min(lower.to - lower.from || Infinity, upper.to - upper.from || Infinity, lower.to || 1) / 10, 1);
  const mends = [
    ...(lower.to + gap <= upper.to ? [moveEdge(index, "from", lower.to + gap)] : []),
    ...(upper.from - gap >= lower.from ? [moveEdge(index - 1, "to", upper.from - gap)] : []),
  ];
  const cause =
    upper.from < lower.to
      ? `overlap: ${bandName(index)} starts at ${tidy(upper.from)}, before ${bandName(index - 1)} ends at ${tidy(lower.to)}`
      : `touch at ${tidy(lower.to)}, where the gain cannot jump from ${tidy(lowerGain)} to ${tidy(upper.gain)}`;
  refuse(
    path,
    `${both} ${cause}. ${gainsAgree ? "Move one of the edges." : "Leave a transition gap between them."}`,
    mends,
  );
}
