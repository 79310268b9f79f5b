import { Download, LoaderCircle, Moon, Redo2, Sun, Undo2 } from "lucide-react";
import { ACTIONS, type Action } from "../actions/actions.ts";
import { nameOf, openExample, replaceDesign, useDownloading } from "../actions/files.ts";
import { EXAMPLES } from "../examples.ts";
import { KINDS } from "../kinds/kinds.ts";
import { IconButton } from "../kit/IconButton.tsx";
import { Menu } from "../kit/Menu.tsx";
import { Tip } from "../kit/Tip.tsx";
import { useTyping } from "../kit/use-typing.ts";
import { setField, useDesign } from "../store/design.ts";
import { useResults } from "../store/results.ts";
import { useTheme } from "../store/theme.ts";

const NEW_DESIGNS = Object.values(KINDS).map(({ title, summary, blank }) => ({
  title,
  summary,
  run: () => replaceDesign(blank()),
}));
const EXAMPLE_DESIGNS = EXAMPLES.map((example) => ({ ...example, run: () => openExample(example) }));

const asButton = ({ label, keys, run }: Action) => ({ label, keys, onClick: () => void run() });

function NameField() {
  const name = useDesign(({ file }) => nameOf(file));
  const { inputProps } = useTyping(name, (text, gesture) => void setField(["name"], text || undefined, gesture));
  return (
    <>
      <title>{`${name} · Tapsmith`}</title>
      <input
        {...inputProps}
        type="text"
        className="control name"
        aria-label="Design name"
        maxLength={200}
        spellCheck={false}
      />
    </>
  );
}

function TextButton({ action }: { action: Action }) {
  return (
    <Tip text={action.keys?.[0]}>
      <button type="button" className="button" onClick={() => action.run()}>
        {action.label}
      </button>
    </Tip>
  );
}

function DownloadButton() {
  const downloading = useDownloading();
  const blocked = useResults(({ errors, hardwareErrors }) => errors.length + hardwareErrors.length > 0);
  return (
    <Tip text="Verilog, a self-checking test bench, models and a data sheet, as a zip file">
      <button type="button" className="button primary" disabled={blocked || downloading} onClick={ACTIONS.download.run}>
        {downloading ? <LoaderCircle className="spinning" /> : <Download />}
        {ACTIONS.download.label}
      </button>
    </Tip>
  );
}

export function TopBar() {
  const canUndo = useDesign(({ past }) => past.length > 0);
  const canRedo = useDesign(({ future }) => future.length > 0);
  const theme = useTheme();
  return (
    <header className="top-bar">
      <h1>
        <img src="icon.svg" alt="" width={22} height={22} />
        Tapsmith
      </h1>
      <NameField />
      <Menu label="New" items={NEW_DESIGNS} />
      <Menu label="Examples" items={EXAMPLE_DESIGNS} />
      <TextButton action={ACTIONS.open} />
      <TextButton action={ACTIONS.save} />
      <span className="spacer" />
      <IconButton icon={Undo2} disabled={!canUndo} {...asButton(ACTIONS.undo)} />
      <IconButton icon={Redo2} disabled={!canRedo} {...asButton(ACTIONS.redo)} />
      <IconButton icon={theme === "dark" ? Sun : Moon} {...asButton(ACTIONS.theme)} />
      <DownloadButton />
    </header>
  );
}
