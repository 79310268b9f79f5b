import { MAX_STIMULUS_SAMPLES, STIMULI, type StimulusId } from "@tapsmith/engine";
import { useId } from "react";
import { unitOfRate } from "../../kinds/fir/use-filter.ts";
import { Note } from "../../kit/Notices.tsx";
import { formatQuantity, parseQuantity, tidy } from "../../kit/quantity.ts";
import { Tip } from "../../kit/Tip.tsx";
import { useTyping } from "../../kit/use-typing.ts";
import { setStimulus, useBench } from "./bench.ts";
import type { Brief } from "./jobs/brief.ts";

const MOST_TONES = 16;
const LOWEST_LEVEL_DB = -400;

interface SettingProps {
  label: string;
  help: string;
  shown: string;
  wide?: boolean;
  /** Gives the reason why the text cannot be taken, if there is one. */
  take(text: string): string | undefined;
}

export function Setting({ label, help, shown, wide, take }: SettingProps) {
  const id = useId();
  const { complaint, inputProps } = useTyping(shown, take);
  return (
    <span className={wide ? "setting wide" : "setting"}>
      <Tip text={help}>
        <label htmlFor={id}>{label}</label>
      </Tip>
      <input
        {...inputProps}
        id={id}
        type="text"
        className="control"
        autoComplete="off"
        spellCheck={false}
        aria-description={help}
        aria-invalid={complaint !== undefined}
      />
      {complaint && <Note tone="error">{complaint}</Note>}
    </span>
  );
}

/** The fields of a built-in stimulus. One that is emptied goes back to its usual value. */
export function StimulusSettings({ id, brief: { usual, sampleRate } }: { id: StimulusId; brief: Brief }) {
  const given = useBench(({ settings }) => settings[id]);
  const length = given?.length ?? usual.length;
  const levelDb = given?.levelDb ?? usual.levelDb;
  const frequencies = given?.frequencies ?? usual.frequencies;
  const spell = (cyclesPerSample: number) =>
    formatQuantity(tidy(cyclesPerSample * sampleRate), unitOfRate(sampleRate), 9);

  const takeNumber =
    (key: "length" | "levelDb", fits: (value: number) => boolean, refusal: string) => (text: string) => {
      const value = parseQuantity(text.replace(/FS\s*$/i, ""));
      if (value === undefined ? text.trim() !== "" : !fits(value)) return refusal;
      return void setStimulus(id, { [key]: value });
    };

  function takeFrequencies(text: string): string | undefined {
    // A comma between digits is a decimal mark or groups thousands.
    const words = text.split(/;|,(?!\d)|(?<!\d),|\bto\b|\s+(?=[\d.])/).filter((word) => word.trim() !== "");
    const typed = words.map((word) => (parseQuantity(word) ?? Number.NaN) / sampleRate);
    const stray = words.find((_, index) => !(typed[index] >= 0 && typed[index] <= 0.5));
    if (stray !== undefined)
      return `"${stray.trim()}" is not a frequency from 0 to ${spell(0.5)}, half the sample rate.`;
    if (id === "chirp" && typed.length > 0 && typed.length !== 2)
      return `A sweep has two ends, as in 0 to ${spell(0.5)}.`;
    if (typed.length > MOST_TONES) return `There can be ${MOST_TONES} tones at most.`;
    return void setStimulus(id, { frequencies: typed.length > 0 ? typed : undefined });
  }

  return (
    <>
      {length !== undefined && (
        <Setting
          label="Samples"
          help="The length of the stimulus, such as 4096 or 10M."
          shown={`${length}`}
          take={takeNumber(
            "length",
            (value) => Number.isInteger(value) && value >= 2 && value <= MAX_STIMULUS_SAMPLES,
            `The length is a whole number from 2 to ${MAX_STIMULUS_SAMPLES.toLocaleString("en")}.`,
          )}
        />
      )}
      {levelDb !== undefined && (
        <Setting
          label="Level"
          help="The peak, against the full scale of the input."
          shown={`${levelDb} dBFS`}
          take={takeNumber(
            "levelDb",
            (value) => value <= 0 && value >= LOWEST_LEVEL_DB,
            `The level is from ${LOWEST_LEVEL_DB} to 0 dB, which is full scale.`,
          )}
        />
      )}
      {frequencies && (
        <Setting
          wide
          label={id === "chirp" ? "Sweep" : "Frequencies"}
          help={unitOfRate(sampleRate) ? "Up to half the sample rate." : `The sample rate is ${sampleRate}.`}
          shown={frequencies.map(spell).join(id === "chirp" ? " to " : ", ")}
          take={takeFrequencies}
        />
      )}
      <span className="hint two-lines" title={STIMULI[id].summary}>
        {STIMULI[id].summary}
      </span>
    </>
  );
}
