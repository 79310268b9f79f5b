import { Square, Volume2 } from "lucide-react";
import { useEffect, useMemo, useRef, useState } from "react";
import { useOfferedActions } from "../../../actions/view-actions.ts";
import { Tip } from "../../../kit/Tip.tsx";
import { reasonOf, tell } from "../../../store/ui.ts";
import type { Choice } from "../jobs/analysis.ts";
import type { Setup } from "../jobs/rig.ts";
import { startJob } from "../use-job.ts";

const SHORTEST_SOUND_SECONDS = 0.2;
const SIDES = [
  { side: "input", label: "Before", key: "B", help: "Listen to the input" },
  { side: "output", label: "After", key: "A", help: "Listen to the output" },
] as const;

type Side = (typeof SIDES)[number]["side"];

const minutes = (seconds: number) => `${Math.floor(seconds / 60)}:${(seconds % 60).toFixed(1).padStart(4, "0")}`;

/** Plays the input or the output. A change of side, or of the design, goes on from the same moment. */
export function Listen({ setup, choice, seconds }: { setup: Setup; choice: Choice; seconds: number }) {
  const player = useRef<HTMLAudioElement>(null);
  const [wanted, setWanted] = useState<Side>();
  const [time, setTime] = useState(0);
  const audible = seconds >= SHORTEST_SOUND_SECONDS;
  const playing = audible ? wanted : undefined;
  const actions = useMemo(
    () =>
      SIDES.map(({ side, key, help }) => ({
        label: help,
        keys: [key],
        enabled: () => audible,
        run: () => setWanted((now) => (audible && now !== side ? side : undefined)),
      })),
    [audible],
  );
  useOfferedActions(actions);

  useEffect(() => {
    const audio = player.current;
    if (!audio) return;
    if (!playing) {
      audio.pause();
      audio.currentTime = 0;
      setWanted(undefined);
      return;
    }
    let url: string | undefined;
    let current = true;
    const { result, cancel } = startJob("listen", setup, { ...choice, side: playing });
    const play = async (sound: Blob) => {
      const moment = audio.currentTime;
      url = URL.createObjectURL(sound);
      audio.src = url;
      audio.currentTime = moment;
      await audio.play();
    };
    result
      .then((sound) => (current && sound ? play(sound) : current && setWanted(undefined)))
      .catch((error) => {
        if (!current) return;
        setWanted(undefined);
        tell(`The sound cannot be played. ${reasonOf(error)}`, "error");
      });
    return () => {
      current = false;
      cancel();
      if (url) URL.revokeObjectURL(url);
    };
  }, [playing, setup, choice]);

  return (
    <div className="listen">
      {/* biome-ignore lint/a11y/useMediaCaption: the sound is the user's own signal, which the plots show */}
      <audio
        ref={player}
        onTimeUpdate={({ currentTarget }) => setTime(currentTarget.currentTime)}
        onEnded={() => setWanted(undefined)}
      />
      <span className="hint">
        {audible ? `${playing ? `${minutes(time)} of ` : ""}${minutes(seconds)}` : "Too short"}
      </span>
      {SIDES.map(({ side, label, key, help }, index) => (
        <Tip key={side} text={`${help} (${key}). The pass band is as loud after as before.`}>
          <button
            type="button"
            className="button outlined"
            disabled={!audible}
            aria-pressed={playing === side}
            onClick={actions[index].run}
          >
            {playing === side ? <Square /> : <Volume2 />}
            {label}
          </button>
        </Tip>
      ))}
    </div>
  );
}
