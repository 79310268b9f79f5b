import {
  MAX_SHIFT,
  moveToStage,
  type Sign,
  setOutputs,
  setRightShift,
  setTerm,
  type Term,
} from "@tapsmith/adder-graph";
import { ChevronDown } from "lucide-react";
import { type KeyboardEvent, useState } from "react";
import type { NodeShape } from "../drawing/diagram.ts";
import { edit } from "../editing/commit.ts";
import { askForOutputSource, askForSource } from "../editing/questions.ts";
import { focusDrawing, remark } from "../editing/state.ts";
import type { Picture } from "../picture.ts";
import { outputGroups } from "./node-facts.ts";

const SIGNS: Readonly<Record<string, Sign | undefined>> = { "+": 1, "-": -1, "−": -1 };

interface CountProps {
  label: string;
  value: number;
  control?: string;
  /** Whether a sign may be typed, before the number or alone. */
  signed?: boolean;
  onChange(value: number, sign: Sign | undefined): void;
}

/** A small whole number. It is taken only on Enter or on leaving, as the numbers on the way would be edits too. */
function CountInput({ label, value, control, signed, onChange }: CountProps) {
  const [typed, setTyped] = useState<string>();

  function take(): void {
    setTyped(undefined);
    const [, sign = "", digits] = /^([-+−]?)(?:«|<<)?(\d*)$/.exec(typed?.replace(/\s/g, "") ?? "") ?? [];
    if (digits === undefined || Number(digits) > MAX_SHIFT || (sign && !signed)) {
      remark(
        `${label} needs a whole number from 0 to ${MAX_SHIFT}${signed ? ", with + or - to set the sign" : ""}.`,
        true,
      );
    } else if (sign || digits) onChange(digits ? Number(digits) : value, SIGNS[sign]);
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (event.key === "Enter") take();
    else if (event.key === "Escape" && typed === undefined) focusDrawing();
    else if (event.key === "Escape" || step) setTyped(undefined);
    else return;
    event.preventDefault();
    if (step && value + step >= 0) onChange(value + step, undefined);
  }

  return (
    <input
      type="text"
      className="control count"
      aria-label={label}
      autoComplete="off"
      data-control={control}
      data-settled={typed === undefined}
      value={typed ?? value}
      onChange={({ target }) => setTyped(target.value)}
      onKeyDown={onKeyDown}
      onBlur={take}
    />
  );
}

interface TermProps {
  label: string;
  /** How the keyboard's shortcuts find it. */
  index?: number;
  term: Term;
  source: string;
  outcome?: string;
  wrong?: boolean;
  pickSource(): void;
  onChange(change: Partial<Term>): void;
}

function TermRow({ label, index, term: { shift, sign }, source, outcome, wrong, pickSource, onChange }: TermProps) {
  const control = (name: string) => (index === undefined ? undefined : `${name} ${index}`);
  return (
    <div className="term">
      <span className="muted">{label}</span>
      <button
        type="button"
        className="button outlined small"
        aria-label={`${label}: sign ${sign > 0 ? "plus" : "minus"}`}
        onClick={() => onChange({ sign: sign > 0 ? -1 : 1 })}
      >
        {sign > 0 ? "+" : "−"}
      </button>
      <button
        type="button"
        className="button outlined small source"
        aria-label={`${label}: source ${source}`}
        aria-haspopup="listbox"
        data-control={control("source")}
        onClick={pickSource}
      >
        <span>{source}</span>
        <ChevronDown className="muted" />
      </button>
      <span aria-hidden>«</span>
      <CountInput
        label={`${label}: shift`}
        value={shift}
        control={control("shift")}
        signed
        onChange={(typedShift, typedSign) => onChange({ shift: typedShift, sign: typedSign ?? sign })}
      />
      <span className={`outcome ${wrong ? "bad" : "muted"}`}>{outcome}</span>
    </div>
  );
}

/** Everything about one node that can be typed. */
export function NodePanel({ picture: { diagram }, node }: { picture: Picture; node: NodeShape }) {
  const { id, kind, column, rightShift } = node;
  const terms = kind === "adder" ? diagram.graph.nodes[id - diagram.graph.inputs].terms : [];
  return (
    <div className="terms">
      {terms.map((term, index) => (
        <TermRow
          // biome-ignore lint/suspicious/noArrayIndexKey: the focus must stay in a row while its term changes
          key={index}
          {...{ term, index }}
          label={`Operand ${index + 1}`}
          source={diagram.nodes[term.from].label}
          pickSource={() => askForSource({ node: id, term: index })}
          onChange={(change) => edit((editable) => setTerm(editable, { node: id, term: index }, change))}
        />
      ))}
      {kind === "adder" && (
        <div className="term settings">
          <span className="muted">Right shift</span>
          <CountInput
            label="Right shift"
            value={rightShift}
            onChange={(shift) => edit((editable) => setRightShift(editable, id, shift))}
          />
          {diagram.pipelined && <span className="muted">Stage</span>}
          {diagram.pipelined && (
            <CountInput
              label="Stage"
              value={column}
              onChange={(stage) => edit((editable) => moveToStage(editable, id, stage))}
            />
          )}
        </div>
      )}
      {outputGroups(diagram, node).map(({ outputs, names, term, value, wanted }) => (
        <TermRow
          key={outputs[0]}
          label={names}
          term={term}
          source={node.label}
          outcome={wanted ? `≠ ${wanted}` : `= ${value}`}
          wrong={wanted !== undefined}
          pickSource={() => askForOutputSource(id, outputs)}
          onChange={(change) => edit((editable) => setOutputs(editable, outputs, change))}
        />
      ))}
    </div>
  );
}
