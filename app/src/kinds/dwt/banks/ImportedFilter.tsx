import { FILTER_NAMES } from "@tapsmith/dsp";
import { describeField } from "@tapsmith/engine";
import { useState } from "react";
import { setField } from "../../../store/design.ts";
import { customPart, useWavelet, WAVELET } from "../use-wavelet.ts";

interface Props {
  /** Left out until something has been read. */
  values?: readonly number[];
  onTaken(): void;
}

/** For the import dialog: takes what was read as one filter of the open wavelet's bank. */
export function ImportedFilter({ values, onTaken }: Props) {
  const { taps } = customPart(useWavelet());
  const [filter, setFilter] = useState<string>(FILTER_NAMES[0]);
  function take(): void {
    setField(WAVELET, { taps: { ...taps, [filter]: values } });
    onTaken();
  }
  return (
    <>
      <select
        className="control"
        style={{ width: "auto" }}
        aria-label="Filter of the bank"
        value={filter}
        onChange={({ target }) => setFilter(target.value)}
      >
        {/* A bank by its taps starts with the analysis low-pass. */}
        {FILTER_NAMES.slice(0, taps ? undefined : 1).map((name) => (
          <option key={name} value={name}>
            {describeField("dwt", [...WAVELET, "taps", name]).title}
          </option>
        ))}
      </select>
      <button type="button" className="button outlined" disabled={!values} onClick={take}>
        Use in this bank
      </button>
    </>
  );
}
