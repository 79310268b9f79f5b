import { type Builder, type Clocking, type Range, type Signal, signedWidth } from "@tapsmith/rtl";
import type { Compression, CompressorLayer } from "../../parts/compressor-plan.ts";
import {
  columnsOf,
  compress,
  compressorTree,
  delayedColumns,
  mergedColumns,
  partialProducts,
} from "../../parts/compressor-tree.ts";
import { halfOf } from "../parts/words.ts";

export interface UnitRequest {
  readonly window: readonly Signal[];
  /** Whole numbers, in the order of the window. */
  readonly low: readonly number[];
  readonly high: readonly number[];
  /** Chooses the high-pass filter. */
  readonly isHigh: Signal;
  /** The bits that the sum loses, rounded half up. If negative, it gains zeros. */
  readonly droppedBits: number;
  /** Of the results that matter. */
  readonly range: Range;
  readonly method: Compression;
  readonly clocking: Clocking;
}

export interface Unit {
  /** One step after the window. */
  readonly result: Signal;
  /** The layers of each MAC network. */
  readonly networks: readonly (readonly CompressorLayer[])[];
}

/** The paper's processing unit: a carry-save MAC network for the even taps, one for the odd, and their accumulation. */
export function processingUnit(m: Builder, name: string, request: UnitRequest): Unit {
  const { window, isHigh, droppedBits, method, clocking } = request;
  const width = Math.max(1, signedWidth(request.range) + droppedBits);
  const rowsOf = (tap: number) => {
    const [low, high] = [request.low[tap], request.high[tap]].map(BigInt);
    const coefficient = m.named(`${name}_c${tap}`, m.mux(isHigh, m.constant(high), m.constant(low)));
    // A bit that is 0 in both filters needs no row.
    const rows = partialProducts(m, `${name}_p${tap}`, window[tap], coefficient);
    return rows.filter(({ shift }) => ((low | high) >> BigInt(shift)) & 1n);
  };
  const networks = ["even", "odd"].map((taps, parity) => {
    m.section(
      `MAC network of ${name}, ${taps} taps: all their partial products, reduced to two rows with no carry chain.`,
    );
    const rows = [...window.keys()].filter((tap) => tap % 2 === parity).flatMap(rowsOf);
    const rounding = parity === 0 ? halfOf(Math.max(0, droppedBits)) : 0n;
    const { columns, layers } = compress(m, `${name}_${taps}`, columnsOf(m, rows, width, rounding), { method });
    return { layers, columns: delayedColumns(m, `${name}_${taps}`, columns, 1, clocking) };
  });
  m.section(`Accumulation of ${name}: four rows to two, and the only carry chain.`);
  const columns = mergedColumns(networks.map((network) => network.columns));
  const { sum } = compressorTree(m, `${name}_sum`, columns, { signed: true });
  const result = m.named(`${name}_result`, m.shiftRight(sum, droppedBits));
  return { result, networks: networks.map(({ layers }) => layers) };
}
