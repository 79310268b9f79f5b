import { Plus } from "lucide-react";
import { Popover } from "radix-ui";
import { useMemo, useState } from "react";
import { useOfferedActions } from "../../../actions/view-actions.ts";
import type { Brief } from "../jobs/brief.ts";
import { probeable, probesIn } from "./rows.ts";
import { useScope } from "./scope.ts";

const MOST_LISTED = 100;

export function toggleProbe(brief: Brief, name: string): void {
  const probes = probesIn(brief, useScope.getState().probes);
  useScope.setState({ probes: probes.includes(name) ? probes.filter((each) => each !== name) : [...probes, name] });
}

function SignalList({ brief }: { brief: Brief }) {
  const [search, setSearch] = useState("");
  const probes = probesIn(
    brief,
    useScope((scope) => scope.probes),
  );
  const words = search.trim().toLowerCase();
  const rank = (name: string) => Number(name.toLowerCase() !== words) + Number(!name.toLowerCase().includes(words));
  const found = probeable(brief)
    .filter(({ name, comment = "" }) => `${name} ${comment}`.toLowerCase().includes(words))
    .toSorted((a, b) => rank(a.name) - rank(b.name));
  return (
    <>
      <input
        type="text"
        className="control"
        aria-label="Find a signal"
        placeholder="Find a signal; Enter takes the first"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
        onKeyDown={({ key }) => key === "Enter" && found.length > 0 && toggleProbe(brief, found[0].name)}
      />
      <div className="signal-list">
        {found.slice(0, MOST_LISTED).map(({ name, width, comment }) => (
          <label key={name}>
            <input
              type="checkbox"
              aria-label={name}
              checked={probes.includes(name)}
              onChange={() => toggleProbe(brief, name)}
            />
            <code>{name}</code>
            <span className="hint">{comment}</span>
            <span className="hint">{width === 1 ? "1 bit" : `${width} bits`}</span>
          </label>
        ))}
        {found.length > MOST_LISTED && <p className="hint">Type to find the other {found.length - MOST_LISTED}.</p>}
        {found.length === 0 && <p className="hint">No wire or register has that name.</p>}
      </div>
    </>
  );
}

/** Any wire or register that has a name in the HDL can be watched. */
export function ProbePicker({ brief }: { brief: Brief }) {
  const [open, setOpen] = useState(false);
  useOfferedActions(useMemo(() => [{ label: "Add a probe", keys: ["P"], run: () => setOpen(true) }], []));
  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Popover.Trigger className="button outlined" aria-label="Add a probe">
        <Plus />
        Probe
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="menu probe-picker"
          aria-label="Probes"
          align="end"
          sideOffset={4}
          collisionPadding={8}
        >
          <SignalList brief={brief} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
