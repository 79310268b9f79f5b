import { FormatError, readCoefficients } from "@tapsmith/formats";
import { useMemo, useState } from "react";
import { offerImport } from "../../import/offer.ts";
import { TextField } from "../../kit/fields.tsx";
import { Note } from "../../kit/Notices.tsx";
import { counted } from "../../kit/quantity.ts";
import { setField, useField } from "../../store/design.ts";

const TABLE = ["function", "table"];

/** What is typed or pasted here is read as a file would be, so a spreadsheet's column or a C array will do. */
export function TableField() {
  const table = useField<number[]>(TABLE);
  const shown = useMemo(() => table?.join(", ") ?? "", [table]);
  const [read, setRead] = useState<{ values: number[]; warnings: string[] }>();
  const [undecided, setUndecided] = useState("");

  function take(text: string, gesture: object): string | undefined {
    setUndecided("");
    if (text.trim() === "") return "A table needs two values or more.";
    try {
      const reading = readCoefficients(text);
      setRead(reading);
      return void setField(TABLE, reading.values, gesture);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      if (!error.settledBy) return error.message;
      setUndecided(text);
      return `${error.message} "Import a table" has that choice.`;
    }
  }

  return (
    <>
      <TextField path={TABLE} rows={5} shown={shown} take={take} />
      {read?.values.join(", ") === shown &&
        read.warnings.map((warning) => (
          <Note key={warning} tone="info">
            {warning}
          </Note>
        ))}
      <p className="aside">{`${counted(table?.length ?? 0, "value")}, for the lowest input first.`}</p>
      <button type="button" className="button outlined small" onClick={() => offerImport({ content: undecided })}>
        Import a table
      </button>
    </>
  );
}
