import "./kit.css";
import { Tooltip } from "radix-ui";
import type { ReactElement, ReactNode } from "react";

/** A line of explanation, on hover and on keyboard focus. */
export function Tip({ text, side, children }: { text?: ReactNode; side?: "right"; children: ReactElement }) {
  if (!text) return children;
  return (
    <Tooltip.Root>
      <Tooltip.Trigger asChild>{children}</Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content className="tip" side={side} sideOffset={6} collisionPadding={8}>
          {text}
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}

/** Text whose explanation comes up on hover, and on focus too. */
export function Explained({
  help,
  className,
  children,
}: {
  help?: ReactNode;
  className?: string;
  children: ReactNode;
}) {
  return (
    <Tip text={help}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: focus brings up the explanation */}
      <span className={className} tabIndex={0}>
        {children}
      </span>
    </Tip>
  );
}
