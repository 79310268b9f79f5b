import type { Mend } from "@tapsmith/dsp";
import { CircleAlert, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { setField } from "../store/design.ts";
import type { Notice } from "../store/problems.ts";
import type { Remedy } from "../store/ui.ts";

const ICONS = { error: CircleAlert, warning: TriangleAlert, info: Info };

interface NoteProps {
  tone: keyof typeof ICONS;
  actions?: readonly Remedy[];
  children: ReactNode;
}

/** A message, with buttons for what can be done about it. */
export function Note({ tone, actions = [], children }: NoteProps) {
  const Icon = ICONS[tone];
  return (
    <div className={`note ${tone}`} role={tone === "error" ? "alert" : "status"}>
      <Icon role="img" aria-label={tone} />
      <div>
        <p>{children}</p>
        {actions.map(({ label, run }) => (
          <button key={label} type="button" className="button outlined small" onClick={() => run()}>
            {label}
          </button>
        ))}
      </div>
    </div>
  );
}

export function mendActions(mends: readonly Mend[] = []): Remedy[] {
  return mends.map(({ label, path, value }) => ({ label, run: () => setField(path, value) }));
}

export function Notices({ notices }: { notices: readonly Notice[] }) {
  return notices.map(({ severity, path, message, mends }) => (
    <Note key={`${path} ${message}`} tone={severity} actions={mendActions(mends)}>
      {message}
    </Note>
  ));
}
