import type { FirFile } from "@tapsmith/engine";
import { BoundNumber } from "../../kit/fields.tsx";
import { Notices } from "../../kit/Notices.tsx";
import { formatQuantity, tidy } from "../../kit/quantity.ts";
import { useField } from "../../store/design.ts";
import { useClaimedNotices } from "../../store/problems.ts";
import { unitOfRate, useFilter } from "./use-filter.ts";

const RATE = ["rate"];

export function RateFields() {
  const { sampleRate } = useFilter();
  const { interpolate = 1, decimate = 1 } = useField<FirFile["rate"]>(RATE) ?? {};
  const rateOver = (factor: number) => formatQuantity(tidy(sampleRate / factor, 6), unitOfRate(sampleRate));
  const changes = Math.min(interpolate, decimate) >= 1 && Math.max(interpolate, decimate) > 1;
  return (
    <>
      <div className="band-cells rate-cells">
        {["decimate", "interpolate", "channels"].map((key) => (
          <BoundNumber key={key} path={[...RATE, key]} />
        ))}
      </div>
      {changes && (
        <p className="aside">{`Samples go in at ${rateOver(interpolate)} and come out at ${rateOver(decimate)}.`}</p>
      )}
      <Notices notices={useClaimedNotices(RATE)} />
    </>
  );
}
