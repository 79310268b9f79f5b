// Rows of the inspector, each bound to a path in the design file. Labels, help and choices come from the schema.
import type { FieldPath } from "@tapsmith/dsp";
import { describeField } from "@tapsmith/engine";
import { type ReactNode, useId } from "react";
import { setField, useDesign, useField } from "../store/design.ts";
import { useClaimedNotices, useHasError } from "../store/problems.ts";
import { Checkbox, optionsOf, Select } from "./controls.tsx";
import { Note, Notices } from "./Notices.tsx";
import { NumberInput, type NumberInputProps } from "./NumberInput.tsx";
import { formatQuantity, parseQuantity } from "./quantity.ts";
import { Tip } from "./Tip.tsx";
import { useTyping } from "./use-typing.ts";

function useSchema(path: FieldPath): ReturnType<typeof describeField> {
  const kind = useDesign(({ file }) => file.kind);
  return describeField(kind, path);
}

/** With the problems at its path. */
export function Row({ path, wide, children }: { path: FieldPath; wide?: boolean; children: ReactNode }) {
  return (
    <div className={wide ? "field wide" : "field"}>
      {children}
      <Notices notices={useClaimedNotices(path)} />
    </div>
  );
}

function Label({ path, htmlFor }: { path: FieldPath; htmlFor: string }) {
  const { title, description } = useSchema(path);
  return (
    <Tip text={description}>
      <label htmlFor={htmlFor}>{title}</label>
    </Tip>
  );
}

type NumberFieldProps = { path: FieldPath } & Partial<NumberInputProps>;

/** The input alone, for a parent that shows the problems of several. */
export function BoundNumber({ path, ...overrides }: NumberFieldProps) {
  const schema = useSchema(path);
  const usual = typeof schema.default === "number" ? schema.default : undefined;
  return (
    <NumberInput
      label={schema.title ?? ""}
      help={schema.description}
      value={useField<number>(path)}
      whenEmpty={usual === undefined ? undefined : formatQuantity(usual, overrides.unit)}
      implied={usual}
      step={schema.type === "number" ? undefined : 1}
      invalid={useHasError(path)}
      onChange={(value, gesture) => setField(path, value, gesture)}
      {...overrides}
    />
  );
}

export function NumberField(props: NumberFieldProps) {
  return (
    <Row path={props.path}>
      <BoundNumber {...props} />
    </Row>
  );
}

interface ChoiceFieldProps {
  path: FieldPath;
  /** Left out, the schema's choices under their own names. */
  labels?: Readonly<Record<string, { label: string } | string>>;
  /** The choice in force when the file makes none and the schema has no default. */
  implied?: string;
  /** What leaving the key out is called, where that is a choice of its own. */
  whenEmpty?: string;
  onChange?(choice: string): void;
}

export function ChoiceField({ path, labels, implied, whenEmpty, onChange }: ChoiceFieldProps) {
  const { title, description, enum: choices = [], default: usual = "" } = useSchema(path);
  const named = optionsOf(labels ?? {});
  const options = choices.map(String).map((id) => named.find((option) => option.id === id) ?? { id, label: id });
  const store = (id: string) =>
    setField(
      path,
      choices.find((choice) => String(choice) === id),
    );
  return (
    <Row path={path}>
      <Select
        label={title}
        help={description}
        value={String(useField(path) ?? implied ?? usual)}
        options={whenEmpty ? [{ id: "", label: whenEmpty }, ...options] : options}
        onChange={onChange ?? store}
      />
    </Row>
  );
}

export function SwitchField({ path }: { path: FieldPath }) {
  const { title, description, default: usual } = useSchema(path);
  const checked = useField<boolean>(path) ?? usual === true;
  return (
    <Row path={path}>
      <Checkbox label={title} help={description} checked={checked} onChange={(value) => setField(path, value)} />
    </Row>
  );
}

/** Text in which spaces mean nothing. */
function CodeField({ path }: { path: FieldPath }) {
  const take = (text: string, gesture: object) =>
    void setField(path, text.replaceAll("−", "-").replace(/\s/g, "") || undefined, gesture);
  return <TextField path={path} whenEmpty="none" shown={useField<string>(path) ?? ""} take={take} />;
}

/**
 * Whichever field suits the schema's type.
 * @param settled what was chosen for a key that is left out and has no default
 */
export function AnyField({ path, settled }: { path: FieldPath; settled?: unknown }) {
  const isSet = useField(path) !== undefined;
  const schema = useSchema(path);
  if (schema.type === "boolean") return <SwitchField path={path} />;
  if (schema.type === "array") return <ListField path={path} rows={2} whenEmpty="none" />;
  if (schema.type === "string" && !schema.enum) return <CodeField path={path} />;
  const automatic = settled === undefined || isSet ? "auto" : `auto: ${settled}`;
  const empty = schema.default === undefined ? { whenEmpty: automatic } : {};
  return schema.enum ? <ChoiceField path={path} {...empty} /> : <NumberField path={path} {...empty} />;
}

interface ListFieldProps {
  path: FieldPath;
  rows?: number;
  /** Lets the field be empty, and says what that means. */
  whenEmpty?: string;
}

/** Numbers parted by commas, semicolons or spaces, in brackets or not. */
export function ListField({ path, rows = 5, whenEmpty }: ListFieldProps) {
  const shown = useField<number[]>(path)?.join(", ") ?? "";
  function take(text: string, gesture: object): string | undefined {
    const words = text.split(/[\s,;[\]{}()]+/).filter(Boolean);
    const stray = words.find((word) => parseQuantity(word) === undefined);
    if (stray !== undefined) return `"${stray}" is not a number.`;
    return void setField(path, whenEmpty && words.length === 0 ? undefined : words.map(parseQuantity), gesture);
  }
  return <TextField {...{ path, rows, whenEmpty, shown, take }} />;
}

interface TextFieldProps extends ListFieldProps {
  shown: string;
  /** Stores the text, or gives the reason why it cannot. */
  take(text: string, gesture: object): string | undefined;
}

/** As wide as the inspector, and of one line unless it is given rows. */
export function TextField({ path, rows, whenEmpty, shown, take }: TextFieldProps) {
  const id = useId();
  const invalid = useHasError(path);
  const { complaint, inputProps } = useTyping(shown, take);
  const common = { ...inputProps, id, className: "control", placeholder: whenEmpty, spellCheck: false };
  return (
    <Row path={path} wide>
      <Label path={path} htmlFor={id} />
      {rows ? (
        <textarea {...common} rows={rows} aria-invalid={invalid || !!complaint} />
      ) : (
        <input {...common} type="text" autoComplete="off" aria-invalid={invalid || !!complaint} />
      )}
      {complaint && <Note tone="error">{complaint}</Note>}
    </Row>
  );
}
