import { Check, CircleAlert } from "lucide-react";
import { Tip } from "../kit/Tip.tsx";
import { useDesign } from "../store/design.ts";
import { type Place, usePlaces } from "./places.ts";

const STATES = {
  untouched: { text: "", help: "", Icon: undefined },
  saving: { text: "Saving", help: "", Icon: undefined },
  saved: { text: "Saved", help: "Kept in this browser, under My designs. Save writes a file.", Icon: Check },
  failed: {
    text: "Not saved",
    help: "This browser could not store the design. Save writes a file.",
    Icon: CircleAlert,
  },
};

function stateOf({ failure, changed, record, seen }: Place): keyof typeof STATES {
  if (failure) return "failed";
  if (changed || record) return "saving";
  return seen.length > 0 ? "saved" : "untouched";
}

export function SaveState() {
  const id = useDesign((design) => design.id);
  const state = usePlaces((places) => stateOf(places[id]));
  const { text, help, Icon } = STATES[state];
  return (
    <Tip text={help}>
      <output className={`save-state with-icon ${state}`} aria-label="Autosave" aria-live="off">
        {Icon && <Icon />}
        {text}
      </output>
    </Tip>
  );
}
