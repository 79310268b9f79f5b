import { type FirFile, LIMITS, MAX_TABLE_ENTRIES } from "@tapsmith/engine";
import type { ReadOptions } from "@tapsmith/formats";
import { useCallback, useMemo, useState } from "react";
import { replaceDesign } from "../actions/files.ts";
import { ImportedFilter } from "../kinds/dwt/banks/ImportedFilter.tsx";
import { adoptTable } from "../kinds/function/edits.ts";
import { ImportedMatrix } from "../kinds/matrix/ImportedMatrix.tsx";
import { Dialog } from "../kit/Dialog.tsx";
import { pickFile } from "../kit/files.ts";
import { Note } from "../kit/Notices.tsx";
import type { Series } from "../kit/plot/layout.ts";
import { Plot } from "../kit/plot/Plot.tsx";
import { editDesign, useDesign } from "../store/design.ts";
import { useComputed } from "../workers/use-computed.ts";
import { WorkerClient } from "../workers/worker-client.ts";
import type { ImportApi } from "./import.worker.ts";
import { type Offer, offerImport } from "./offer.ts";
import type { Preview } from "./preview.ts";
import { ReadingOptions } from "./ReadingOptions.tsx";

const reader = new WorkerClient<ImportApi>(
  () => new Worker(new URL("./import.worker.ts", import.meta.url), { type: "module" }),
);

const close = () => offerImport(undefined);

async function chooseFile(): Promise<void> {
  const file = await pickFile();
  if (!file) return;
  // One byte past the limit is enough for the reader to refuse it, and that shows inside the dialog.
  const start = file.slice(0, LIMITS.coefficientFileBytes + 1);
  offerImport({ fileName: file.name, content: new Uint8Array(await start.arrayBuffer()) });
}

/** Keeps the open filter's formats and hardware, and its bands as a check on the new taps. */
function replaceTaps({ filter: { taps } }: FirFile): void {
  editDesign((file) => {
    if (file.kind !== "fir") return file;
    const { coefficients: _, chosen: __, ...kept } = file;
    const { type, sampleRate, bands } = file.filter;
    return { ...kept, filter: { method: "given", type, sampleRate, bands, taps } };
  });
}

function Values({ preview: { read, facts } }: { preview: Preview }) {
  const values = read?.values;
  const series = useMemo(
    (): Series[] => (values ? [{ name: "Tap", x: values.map((_, n) => n), y: values, shape: "stems" }] : []),
    [values],
  );
  if (!values) return null;
  return (
    <div className="import-values">
      <dl>
        {facts.map(([label, text]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
      <Plot label="The values read" series={series} x={{ title: "Index" }} y={{ title: "Value" }} />
    </div>
  );
}

export default function ImportDialog({ offer }: { offer: Offer }) {
  const { content, fileName } = offer;
  const [choices, setChoices] = useState<{ of?: string; options: ReadOptions }>({ options: {} });
  const options = choices.of === fileName ? choices.options : undefined;
  const empty = typeof content === "string" && content.trim() === "";
  const { value, error, pending } = useComputed(
    useCallback(
      async () =>
        empty ? undefined : reader.call((worker) => worker.previewImport(content, { ...options, fileName })),
      [empty, content, options, fileName],
    ),
  );
  const design = pending ? undefined : value?.design;
  const kind = useDesign(({ file }) => file.kind);
  const accept = (use: (design: FirFile) => void) => ({
    disabled: !design,
    onClick() {
      if (design) use(design);
      close();
    },
  });
  const forTable = kind === "function";
  const table = pending ? undefined : value?.table;
  function takeTable(): void {
    if (table) adoptTable(table);
    close();
  }
  // Values that make no filter may still make a table.
  const tableError = value?.table ? undefined : `A table has at most ${MAX_TABLE_ENTRIES} values.`;
  const problem = error ?? (forTable && value?.read ? tableError : value?.error);

  const footer = (
    <>
      <button type="button" className="button outlined" onClick={chooseFile}>
        Choose a file
      </button>
      <span className="spacer" />
      <ImportedMatrix offer={offer} onTaken={close} />
      {kind === "dwt" && <ImportedFilter values={design && value?.read?.values} onTaken={close} />}
      {kind === "fir" && (
        <button type="button" className="button outlined" {...accept(replaceTaps)}>
          Replace this filter's taps
        </button>
      )}
      <button type="button" className={`button ${forTable ? "outlined" : "primary"}`} {...accept(replaceDesign)}>
        Start a new filter
      </button>
      {forTable && (
        <button type="button" className="button primary" disabled={!table} onClick={takeTable}>
          Use as this function's table
        </button>
      )}
    </>
  );
  const formats = "Paste them here or choose a file: COE, MIF, hex, FCF, MATLAB, NumPy, C or CSV.";
  return (
    <Dialog
      title={forTable ? "Import a table" : "Import taps"}
      summary={fileName ?? formats}
      width={680}
      footer={footer}
      onClose={close}
    >
      {typeof content === "string" && (
        <textarea
          className="control"
          rows={5}
          aria-label={forTable ? "Table as text" : "Taps as text"}
          spellCheck={false}
          value={content}
          onChange={({ target }) => offerImport({ content: target.value })}
        />
      )}
      {problem && <Note tone="error">{problem}</Note>}
      {value && <Values preview={value} />}
      {value?.read?.warnings.map((warning) => (
        <Note key={warning} tone="info">
          {warning}
        </Note>
      ))}
      {value && (
        <ReadingOptions
          preview={value}
          options={options ?? {}}
          onChange={(changed) => setChoices({ of: fileName, options: changed })}
        />
      )}
    </Dialog>
  );
}
