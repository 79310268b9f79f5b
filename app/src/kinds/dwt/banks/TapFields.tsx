import { type CustomWavelet, FILTER_NAMES } from "@tapsmith/dsp";
import { offerImport } from "../../../import/offer.ts";
import { ListField } from "../../../kit/fields.tsx";
import { setField } from "../../../store/design.ts";
import { WAVELET } from "../use-wavelet.ts";

const TAPS = [...WAVELET, "taps"];

interface Props {
  taps: NonNullable<CustomWavelet["taps"]>;
}

export function TapFields({ taps }: Props) {
  return FILTER_NAMES.map((name) => (
    <ListField
      key={name}
      path={[...TAPS, name]}
      rows={taps[name] ? 4 : 1}
      whenEmpty={name === "decLo" ? undefined : "auto: follows from the others"}
    />
  ));
}

export function ImportButtons({ taps }: Props) {
  return (
    <div className="button-pair">
      <button type="button" className="button outlined small" onClick={() => offerImport({ content: "" })}>
        Import taps
      </button>
      <button
        type="button"
        className="button outlined small"
        disabled={Object.keys(taps).length < 2}
        onClick={() => setField(TAPS, { decLo: taps.decLo })}
      >
        Derive the rest
      </button>
    </div>
  );
}
