import "./palette.css";
import { ACTIONS, type Action } from "../actions/actions.ts";
import { viewSwitches } from "../actions/navigation.ts";
import { useViewActions } from "../actions/view-actions.ts";
import { Dialog } from "../kit/Dialog.tsx";
import { Keys } from "../kit/Keys.tsx";
import { closeDialog } from "../store/ui.ts";

type Shortcut = Pick<Action, "label" | "keys">;

/** Keys that belong to the focused element, and so are no actions. */
const IN_FIELDS: readonly Shortcut[] = [
  { label: "Nudge a number or a handle", keys: ["ArrowUp", "ArrowDown"] },
  { label: "Nudge it ten times as far", keys: ["Shift+ArrowUp", "Shift+ArrowDown"] },
  { label: "Take the text now", keys: ["Enter"] },
  { label: "Drop text that was not taken", keys: ["Escape"] },
];
const PASTE: Shortcut = { label: "Paste a link, a design or taps", keys: ["Ctrl+V"] };

function Group({ title, shortcuts }: { title: string; shortcuts: readonly Shortcut[] }) {
  const withKeys = shortcuts.filter(({ keys }) => keys);
  if (withKeys.length === 0) return null;
  return (
    <section>
      <h3>{title}</h3>
      <dl>
        {withKeys.map(({ label, keys }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              {keys?.map((chord) => (
                <Keys key={chord} chord={chord} />
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

export default function ShortcutList() {
  const { actions } = useViewActions();
  return (
    <Dialog
      title="Keyboard shortcuts"
      summary="A view adds its own while it is shown."
      width={760}
      onClose={closeDialog}
    >
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: with nothing to focus, the list could not be scrolled by key */}
      <div className="shortcut-list" tabIndex={0}>
        <Group title="Studio" shortcuts={[...Object.values<Action>(ACTIONS), PASTE]} />
        <Group title="Views" shortcuts={viewSwitches()} />
        <Group title="Fields" shortcuts={IN_FIELDS} />
        <Group title="This view" shortcuts={actions} />
      </div>
    </Dialog>
  );
}
