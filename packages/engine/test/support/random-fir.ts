import { FIR_ARCHITECTURES, ROUNDINGS } from "@tapsmith/cores";
import { dice } from "./dice.ts";

/** A small filter with everything about it drawn at random. A few ask for what cannot be built. */
export function randomFir(
  seed,
  architecture = Object.keys(FIR_ARCHITECTURES)[seed % Object.keys(FIR_ARCHITECTURES).length],
) {
  const { upTo, chance, oneOf, maybe } = dice(seed + 1);

  const tapBits = oneOf(2, 5, 9, 12, 24);
  const drawn = Array.from({ length: upTo(oneOf(3, 8, 14)) }, () =>
    chance(0.2) ? 0 : upTo(2 ** tapBits) - 2 ** (tapBits - 1),
  );
  drawn[upTo(drawn.length) - 1] ||= 1;
  const sign = oneOf(1, -1);
  const mirrored = [
    ...drawn,
    ...oneOf([], [sign > 0 ? upTo(99) : 0]),
    ...drawn.toReversed().map((tap) => sign * tap || 0),
  ];
  const taps = chance(0.5) ? mirrored : drawn;
  const bits = oneOf(1, 2, 7, 8, 12, 16, 32);

  const options = {
    transposed: {
      addersPerStage: maybe(upTo(3)),
      cutSums: chance(0.7),
      recursion: maybe(oneOf("difference", "sum"), 0.2),
    },
    direct: { addersPerStage: maybe(upTo(3), 0.6) },
    parallel: {
      ...oneOf(
        { lanes: 1 + upTo(7) },
        { lanes: 1 + upTo(7), shareLanes: true },
        { lanes: oneOf(2, 4, 6), fastFir: "2-way" },
        { lanes: oneOf(3, 6), fastFir: "3-way" },
        { lanes: oneOf(4, 8), fastFir: "2x2" },
        { lanes: 6, fastFir: "3x2" },
        { lanes: 8, fastFir: "2x2x2" },
      ),
      addersPerStage: maybe(upTo(3)),
    },
    mac: { multipliers: upTo(oneOf(2, 5, 30)), fold: chance(0.7), reload: chance(0.3) },
    distributed: {
      bitsPerClock: upTo(oneOf(2, bits + 1)),
      banks: maybe(1 + upTo(5)),
      fold: chance(0.7),
      offsetBinary: chance(0.5),
      digitTables: chance(0.15),
    },
    "digit-serial": { digitBits: upTo(oneOf(3, 8, 40)), sequential: chance(0.2) },
    residue: { converter: upTo(4) },
  }[architecture];
  const changesRate = ["transposed", "mac"].includes(architecture) && !options.recursion;
  const design = {
    filter: { taps },
    rate: {
      interpolate: maybe(upTo(6), changesRate ? 0.5 : 0),
      decimate: maybe(upTo(6), changesRate ? 0.5 : 0),
      channels: maybe(oneOf(2, 3, 4, 17), architecture === "parallel" ? 0 : 0.3),
    },
    input: { bits, signed: chance(0.75) },
    output: maybe(
      {
        bits: 1 + upTo(bits + 4),
        droppedBits: maybe(upTo(tapBits) - 1, 0.6),
        rounding: oneOf(...ROUNDINGS, "faithful"),
        overflow: oneOf("saturate", "wrap"),
      },
      0.6,
    ),
    optimiser: { effort: 0, objective: maybe(oneOf("registers", "full-adders"), 0.3), adderInputs: maybe(3, 0.15) },
    hardware: { architecture, skidBuffer: chance(0.3), ...options },
  };
  return JSON.parse(JSON.stringify(design));
}
