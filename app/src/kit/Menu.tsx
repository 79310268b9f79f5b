import { ChevronDown } from "lucide-react";
import { DropdownMenu } from "radix-ui";

interface MenuItem {
  readonly title: string;
  readonly summary?: string;
  run(): void;
}

export function Menu({
  label,
  items,
  className = "",
}: {
  label: string;
  className?: string;
  items: readonly MenuItem[];
}) {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger className={`button ${className}`}>
        {label}
        <ChevronDown className="muted" />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align="start" sideOffset={4} collisionPadding={8}>
          {items.map(({ title, summary, run }) => (
            <DropdownMenu.Item key={title} className="menu-item" onSelect={run}>
              {title}
              {summary && <small>{summary}</small>}
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
