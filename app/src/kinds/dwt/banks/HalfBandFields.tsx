import { MAX_HALF_BAND_ORDER } from "@tapsmith/dsp";
import { BoundNumber } from "../../../kit/fields.tsx";
import { setField } from "../../../store/design.ts";
import { showBankPlot } from "../../../views/wavelet/bank/choice.ts";
import { WAVELET } from "../use-wavelet.ts";
import { daubechiesSplit } from "./edits.ts";

const HALF_BAND = [...WAVELET, "halfBand"];
const ORDER = [...HALF_BAND, "order"];

/** Another order has other zeros, so they are shared afresh. One that is out of range is left for the engine to name. */
function changeOrder(order = 1, gesture?: object): void {
  if (Number.isInteger(order) && order >= 1 && order <= MAX_HALF_BAND_ORDER) {
    setField(HALF_BAND, daubechiesSplit(order), gesture);
  } else setField(ORDER, order, gesture);
}

export function HalfBandFields() {
  return (
    <>
      <div className="field">
        <BoundNumber path={ORDER} onChange={changeOrder} />
      </div>
      <div className="field">
        <BoundNumber path={[...HALF_BAND, "atNyquist"]} />
      </div>
      <p className="aside">
        The two low-pass filters share the zeros of Daubechies' half-band product. Every way to share them reconstructs.
      </p>
      <button type="button" className="button outlined small" onClick={() => showBankPlot("zeros")}>
        Show the zeros
      </button>
    </>
  );
}
