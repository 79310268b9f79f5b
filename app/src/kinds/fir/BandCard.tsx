import { asWrittenLimit, type BandSettings, bandDeviation, bandGain } from "@tapsmith/engine";
import { SlidersHorizontal, X } from "lucide-react";
import { useState } from "react";
import { BoundNumber } from "../../kit/fields.tsx";
import { IconButton } from "../../kit/IconButton.tsx";
import { Notices } from "../../kit/Notices.tsx";
import type { NumberInputProps } from "../../kit/NumberInput.tsx";
import { tidy } from "../../kit/quantity.ts";
import { setField } from "../../store/design.ts";
import { useClaimedNotices } from "../../store/problems.ts";
import { bandLike, isPassBand, limitKey } from "./shapes.ts";
import { BANDS, unitOfRate, useFilter } from "./use-filter.ts";

const LABELS: Record<keyof BandSettings, string> = {
  from: "From",
  to: "To",
  gain: "Gain",
  gainTo: "End gain",
  rippleDb: "Ripple",
  attenuationDb: "Attenuation",
  deviation: "Deviation",
  weight: "Weight",
};

/** The same limit, as a linear deviation or in dB. */
function withLimitAs(band: BandSettings, linear: boolean): BandSettings {
  const { rippleDb: _ripple, attenuationDb: _attenuation, deviation: _deviation, ...rest } = band;
  const bare = { ...rest, gain: bandGain(band) };
  const form = { ...bare, [linear ? "deviation" : limitKey(bare)]: 1 };
  const { key, value } = asWrittenLimit(form, bandDeviation(band) ?? 0);
  return Number.isFinite(value) ? { ...bare, [key]: tidy(value, 4) } : band;
}

export function BandCard({ index }: { index: number }) {
  const { bands, sampleRate } = useFilter();
  const band = bands[index];
  const path = [...BANDS, index];
  const passes = isPassBand(band);
  const unusual = band.gainTo !== undefined || band.weight !== undefined || (passes && (band.gain ?? 1) !== 1);
  const [unfolded, setUnfolded] = useState(unusual);
  const name = `Band ${index + 1}`;
  const limit = limitKey(band);

  const cell = (key: keyof BandSettings, more: Partial<NumberInputProps>) => (
    <BoundNumber
      key={key}
      path={[...path, key]}
      label={LABELS[key]}
      fullLabel={`${name} ${LABELS[key].toLowerCase()}`}
      {...more}
    />
  );
  const edge = { unit: unitOfRate(sampleRate), step: 10 ** Math.floor(Math.log10(sampleRate / 200)) };
  return (
    <fieldset className="band-card" aria-label={name}>
      <div className="band-head">
        <span className="muted">{index + 1}</span>
        <select
          aria-label={`${name} kind`}
          value={passes ? "pass" : "stop"}
          onChange={() => setField(path, bandLike(bands, !passes, band.from, band.to))}
        >
          <option value="pass">Pass band</option>
          <option value="stop">Stop band</option>
        </select>
        <span className="spacer" />
        {unfolded && band[limit] !== undefined && (
          <select
            className="muted"
            aria-label={`${name} limit unit`}
            value={limit === "deviation" ? "linear" : "dB"}
            onChange={({ target }) => setField(path, withLimitAs(band, target.value === "linear"))}
          >
            <option value="dB">Limit in dB</option>
            <option value="linear">Linear limit</option>
          </select>
        )}
        <IconButton
          small
          icon={SlidersHorizontal}
          label={`Gain, slope and weight of band ${index + 1}`}
          onClick={() => setUnfolded(!unfolded)}
        />
        <IconButton small icon={X} label={`Remove band ${index + 1}`} onClick={() => setField(path, undefined)} />
      </div>
      <div className="band-cells">
        {cell("from", edge)}
        {cell("to", edge)}
        {cell(limit, { unit: limit === "deviation" ? undefined : "dB", whenEmpty: "no limit" })}
      </div>
      {unfolded && (
        <div className="band-cells">
          {cell("gain", { whenEmpty: passes ? "1" : "0", step: 0.1 })}
          {cell("gainTo", { whenEmpty: "flat", step: 0.1 })}
          {cell("weight", { whenEmpty: "auto" })}
        </div>
      )}
      <Notices notices={useClaimedNotices(path)} />
    </fieldset>
  );
}
