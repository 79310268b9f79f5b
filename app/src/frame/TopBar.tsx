import { LIMITS } from "@tapsmith/engine";
import { Download, Keyboard, LoaderCircle, Moon, Redo2, Search, Sun, Undo2 } from "lucide-react";
import { ACTIONS, type Action } from "../actions/actions.ts";
import { useDownloading } from "../actions/files.ts";
import { NEW_DESIGNS } from "../actions/new-design.ts";
import { IconButton } from "../kit/IconButton.tsx";
import { spellKeys } from "../kit/Keys.tsx";
import { Menu } from "../kit/Menu.tsx";
import { Tip } from "../kit/Tip.tsx";
import { useTyping } from "../kit/use-typing.ts";
import { SaveState } from "../storage/SaveState.tsx";
import { nameOf, setField, useDesign } from "../store/design.ts";
import { useResults } from "../store/results.ts";
import { useTheme } from "../store/theme.ts";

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
        maxLength={LIMITS.nameCharacters}
        spellCheck={false}
      />
    </>
  );
}

function TextButton({ action }: { action: Action }) {
  return (
    <Tip text={action.keys && spellKeys(action.keys[0])}>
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
  const id = useDesign((design) => design.id);
  const theme = useTheme();
  return (
    <header className="top-bar">
      <h1>
        <img src="icon.svg" alt="" width={22} height={22} />
        <span>Tapsmith</span>
      </h1>
      <NameField key={id} />
      <SaveState />
      <Menu label="New" items={NEW_DESIGNS} />
      <TextButton action={ACTIONS.gallery} />
      <TextButton action={ACTIONS.designs} />
      <span className="divider" />
      <TextButton action={ACTIONS.open} />
      <TextButton action={ACTIONS.save} />
      <TextButton action={ACTIONS.share} />
      <span className="spacer" />
      <IconButton icon={Undo2} disabled={!canUndo} {...asButton(ACTIONS.undo)} />
      <IconButton icon={Redo2} disabled={!canRedo} {...asButton(ACTIONS.redo)} />
      <span className="divider" />
      <IconButton icon={Search} {...asButton(ACTIONS.palette)} />
      <IconButton icon={Keyboard} {...asButton(ACTIONS.shortcuts)} />
      <IconButton icon={theme === "dark" ? Sun : Moon} {...asButton(ACTIONS.theme)} />
      <DownloadButton />
    </header>
  );
}
