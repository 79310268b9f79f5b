import "./code.css";
import { group } from "d3";
import { useCallback, useEffect, useState } from "react";
import { useDesign } from "../../store/design.ts";
import { typeDesignText, useDesignText, useDraft } from "../../store/draft.ts";
import { useResults } from "../../store/results.ts";
import { showView, useUi } from "../../store/ui.ts";
import { bundleWorker } from "../../workers/clients.ts";
import { useComputed } from "../../workers/use-computed.ts";
import { NoResult } from "../NoResult.tsx";
import { type CodeEditor, Editor } from "./Editor.tsx";
import { linkWires } from "./link-wires.ts";
import { markProblems } from "./mark-problems.ts";
import { completeAs } from "./monaco.ts";

const DESIGN_FILE = "design.tapsmith.json";

function DesignEditor() {
  const kind = useDesign(({ file }) => file.kind);
  useEffect(() => completeAs(kind), [kind]);
  const errors = useResults((results) => results.errors);
  const warnings = useResults(({ stale, solved }) => (stale ? undefined : solved?.warnings));
  const enrich = useCallback((shown: CodeEditor) => markProblems(shown, errors, warnings ?? []), [errors, warnings]);
  return <Editor path={DESIGN_FILE} text={useDesignText()} onType={typeDesignText} enrich={enrich} />;
}

/** A file of the core, whose wires stand for the adder graph's nodes. */
function SourceViewer({ path, text }: { path: string; text: string }) {
  // The selection's ids are those of the current graph, which an earlier core does not have.
  const wires = useResults(({ hardware, solved, stale }) =>
    !stale && hardware?.of === solved ? hardware?.nodeWires : undefined,
  );
  const enrich = useCallback((shown: CodeEditor) => linkWires(shown, wires ?? []), [wires]);
  const selected = useUi((ui) => ui.selection).flatMap((id) => wires?.[id] || []);
  return (
    <>
      <Editor path={`bundle/${path}`} text={text} enrich={enrich} />
      {selected.length > 0 && (
        <button type="button" className="button outlined small to-graph" onClick={() => showView("graph")}>
          Show {selected.length === 1 ? selected[0] : `${selected.length} wires`} in the graph
        </button>
      )}
    </>
  );
}

/** The sources at once, and the rest of the bundle when it has been made and checked. */
function useBundleFiles(): Readonly<Record<string, string>> {
  const verified = useResults((results) => results.verified);
  const hardware = useResults((results) => results.hardware);
  const { value: files } = useComputed(
    useCallback(async () => verified && bundleWorker.call((worker) => worker.bundleFiles(verified)), [verified]),
  );
  const sameCore = Object.keys(hardware?.sources ?? {}).every((path) => files && path in files);
  return { ...hardware?.sources, ...(sameCore && files), ...hardware?.sources };
}

export default function CodeView() {
  const files = useBundleFiles();
  const paths = Object.keys(files);
  const [wanted, setWanted] = useState(useDraft.getState().draft?.problems.length ? DESIGN_FILE : "");
  const current = wanted === DESIGN_FILE || wanted in files ? wanted : paths[0];
  const entry = (path: string, label = path.slice(path.indexOf("/") + 1)) => (
    <button key={path} type="button" title={path} aria-current={path === current} onClick={() => setWanted(path)}>
      {label}
    </button>
  );
  const folders = group(paths, (path) => path.slice(0, path.indexOf("/") + 1) || "Bundle");
  return (
    <div className="code">
      <nav aria-label="Files">
        {entry(DESIGN_FILE, "Design file")}
        {[...folders].map(([folder, members]) => (
          <div key={folder}>
            <h2>{folder}</h2>
            {members.map((path) => entry(path))}
          </div>
        ))}
      </nav>
      {current === DESIGN_FILE ? (
        <DesignEditor />
      ) : current?.startsWith("rtl/") ? (
        <SourceViewer path={current} text={files[current]} />
      ) : current ? (
        <Editor path={`bundle/${current}`} text={files[current]} />
      ) : (
        <NoResult />
      )}
    </div>
  );
}
