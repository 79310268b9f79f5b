// The same bank, written in another of the ways in which a design file can give it.
import {
  type Bank,
  bankOf,
  type CustomWavelet,
  defineWavelet,
  hasLattice,
  inForm,
  isOrthogonal,
  latticeAngles,
  MAX_HALF_BAND_ORDER,
  type WaveletSpec,
  withoutEndZeros,
} from "@tapsmith/dsp";
import { wrappedAngle } from "../../../kinds/dwt/banks/edits.ts";
import { splitOf } from "./zeros.ts";

type Way = keyof CustomWavelet;

interface Redefined {
  readonly wavelet: CustomWavelet;
  /** Says so where the bank had to be another. */
  readonly note?: string;
}

/** Only the filters that the rest follow from, so that a change to one leaves the least to put right. */
function givenTaps(bank: Bank): CustomWavelet["taps"] {
  const [decLo, decHi] = [bank.decLo, bank.decHi].map(withoutEndZeros);
  return isOrthogonal(bank) ? { decLo } : { decLo, decHi };
}

function fromDaubechies({ decLo, recLo }: Bank, way: Way, cause: string): Redefined {
  const taps = withoutEndZeros(decLo).length + withoutEndZeros(recLo).length;
  const name = `db${Math.min(MAX_HALF_BAND_ORDER, Math.max(1, Math.round(taps / 4)))}`;
  return { ...redefine(name, way), note: `${cause}, so this starts from ${name}, which is about as long.` };
}

export function redefine(spec: WaveletSpec, way: Way): Redefined {
  const structure = defineWavelet(spec);
  const bank = bankOf(structure);
  switch (way) {
    case "taps":
      return { wavelet: { taps: givenTaps(bank) } };
    case "lifting": {
      const { steps, gains } = inForm(structure, "lifting");
      const [lowGain, highGain] = gains;
      return {
        wavelet: { lifting: { steps, ...(lowGain !== 1 && { lowGain }), ...(highGain !== 1 && { highGain }) } },
      };
    }
    case "angles":
      if (!hasLattice(bank)) return fromDaubechies(bank, way, "Only an orthogonal bank has a lattice");
      return { wavelet: { angles: latticeAngles(inForm(structure, "lattice")).map(wrappedAngle) } };
    case "halfBand": {
      const halfBand = splitOf(spec);
      if (halfBand) return { wavelet: { halfBand } };
      return fromDaubechies(bank, way, "That bank's zeros are not those of Daubechies' product");
    }
  }
}
