import { Popover } from "radix-ui";
import { type KeyboardEvent, useId, useState } from "react";
import { type Choice, camera, focusDrawing, type Question, useEditor } from "../editing/state.ts";
import type { Picture } from "../picture.ts";
import { ChangeHeadings, Changes } from "./Change.tsx";

const MOST_SHOWN = 100;

const bare = (text: string) => text.replace(/\s/g, "");

function List({ question: { title, choices, close } }: { question: Question }) {
  const id = useId();
  const [typed, setTyped] = useState("");
  const [active, setActive] = useState(0);
  const query = bare(typed.replaceAll("-", "−").replaceAll("<<", "«"));
  const shown = (choices ?? [])
    .filter((choice) => bare(choice.title).startsWith(query))
    .sort((a, b) => Number(bare(b.title) === query) - Number(bare(a.title) === query))
    .slice(0, MOST_SHOWN);

  function take(choice: Choice | undefined): void {
    if (!choice) return;
    choice.run();
    close();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: shown.length - 1 }[event.key];
    if (event.key === "Enter") take(shown[active]);
    else if (step !== undefined && shown.length > 0) {
      const next = (active + step) % shown.length;
      setActive(next);
      document.getElementById(`${id}-${next}`)?.scrollIntoView({ block: "nearest" });
    } else return;
    event.preventDefault();
  }

  return (
    <>
      <header>
        <h2>{title}</h2>
        <input
          type="text"
          className="control"
          role="combobox"
          aria-label="Value"
          aria-expanded
          aria-controls={id}
          aria-activedescendant={shown[active] && `${id}-${active}`}
          placeholder="Type a value"
          autoComplete="off"
          value={typed}
          onChange={({ target }) => {
            setTyped(target.value);
            setActive(0);
          }}
          onKeyDown={onKeyDown}
        />
      </header>
      {shown[0]?.change && (
        <div className="priced headings">
          <span />
          <ChangeHeadings />
        </div>
      )}
      <div id={id} role="listbox" aria-label={title} tabIndex={-1} hidden={shown.length === 0}>
        {shown.map((choice, index) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents: the field above takes the keys
          <div
            key={`${choice.title} ${choice.detail} ${choices?.indexOf(choice)}`}
            id={`${id}-${index}`}
            className={`priced ${choice.useful ? "useful" : ""}`}
            role="option"
            tabIndex={-1}
            aria-selected={index === active}
            onPointerMove={() => setActive(index)}
            onClick={() => take(choice)}
          >
            <span>
              <strong>{choice.title}</strong> {choice.detail}
              {choice.note && <small>{choice.note}</small>}
            </span>
            {choice.change && <Changes change={choice.change} />}
          </div>
        ))}
      </div>
      {shown.length === 0 && <p className="muted">{choices ? "There is no such value here." : "Working them out"}</p>}
    </>
  );
}

/** The list that a question is answered from, beside the node that it is about. */
export function Chooser({ picture: { places } }: { picture: Picture }) {
  const question = useEditor((editor) => editor.question);
  if (!question) return null;
  const [x, y] = camera.toScreen(places[question.node]);
  return (
    <Popover.Root open onOpenChange={question.close}>
      <Popover.Anchor className="anchor" style={{ left: `clamp(0%, ${x}px, 100%)`, top: `clamp(0%, ${y}px, 100%)` }} />
      <Popover.Portal>
        <Popover.Content
          className="chooser"
          aria-label={question.title}
          sideOffset={26}
          collisionPadding={8}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            focusDrawing();
          }}
        >
          <List question={question} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
