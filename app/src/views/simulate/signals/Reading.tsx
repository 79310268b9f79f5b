import type { ReactNode } from "react";
import { Tip } from "../../../kit/Tip.tsx";

export function Reading({ label, help, children }: { label: string; help: string; children: ReactNode }) {
  return (
    <div>
      <Tip text={help}>
        <dt>{label}</dt>
      </Tip>
      <dd>
        <output aria-label={label} aria-description={help} aria-live="off">
          {children}
        </output>
      </dd>
    </div>
  );
}
