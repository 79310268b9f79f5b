import "./palette.css";
import { type KeyboardEvent, useEffect, useId, useMemo, useState } from "react";
import { flushSync } from "react-dom";
import { Dialog } from "../kit/Dialog.tsx";
import { Keys } from "../kit/Keys.tsx";
import { listDesigns } from "../storage/designs.ts";
import type { Entry } from "../storage/library.ts";
import { closeDialog } from "../store/ui.ts";
import { type Command, listCommands } from "./commands.ts";
import { matching } from "./match.ts";

function perform(command: Command): void {
  // The dialog holds the focus for as long as it is open.
  flushSync(closeDialog);
  command.run();
}

export default function Palette() {
  const list = useId();
  const [query, setQuery] = useState("");
  const [active, setActive] = useState(0);
  const [designs, setDesigns] = useState<readonly Entry[]>([]);
  useEffect(() => void listDesigns().then(setDesigns), []);
  const commands = useMemo(() => listCommands(designs), [designs]);
  const found = matching(commands, query);

  function moveTo(index: number): void {
    setActive(index);
    document.getElementById(`${list}${index}`)?.scrollIntoView({ block: "nearest" });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (found.length === 0 || !(step || event.key === "Enter")) return;
    event.preventDefault();
    if (step) moveTo((active + step + found.length) % found.length);
    else perform(found[active]);
  }

  return (
    <Dialog title="Find a command" className="palette" onClose={closeDialog}>
      <input
        type="text"
        role="combobox"
        aria-label="Command"
        aria-expanded={found.length > 0}
        aria-controls={list}
        aria-autocomplete="list"
        aria-activedescendant={found.length > 0 ? `${list}${active}` : undefined}
        placeholder="Find a command, a field, a design or an example"
        spellCheck={false}
        value={query}
        onChange={(event) => {
          setQuery(event.target.value);
          moveTo(0);
        }}
        onKeyDown={onKeyDown}
      />
      <div id={list} role="listbox" aria-label="Commands" hidden={found.length === 0}>
        {found.map((command, index) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents: the keys go to the field above
          <div
            key={commands.indexOf(command)}
            id={`${list}${index}`}
            role="option"
            tabIndex={-1}
            aria-selected={index === active}
            onPointerMove={() => setActive(index)}
            onClick={() => perform(command)}
          >
            <small>{command.group}</small>
            <span>{command.label}</span>
            {command.keys && <Keys chord={command.keys[0]} />}
          </div>
        ))}
      </div>
      {found.length === 0 && (
        <p className="placeholder" role="status">
          Nothing matches.
        </p>
      )}
    </Dialog>
  );
}
