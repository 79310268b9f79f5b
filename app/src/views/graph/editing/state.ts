// What the editor shows for the moment. None of it is part of the design.
import type { Tally } from "@tapsmith/adder-graph";
import { create } from "zustand";
import { Camera } from "../drawing/camera.ts";
import type { Box, Point } from "../drawing/geometry.ts";
import type { Wire } from "../drawing/wires.ts";

/** How a drag looks at one instant. */
export interface DragLook {
  readonly places?: readonly Point[];
  readonly guides?: readonly (readonly [Point, Point])[];
  readonly bands?: { readonly earliest: number; readonly over: number };
  readonly marquee?: Box;
  /** A wire on its way, and the one that it would replace. */
  readonly wire?: readonly [from: Point, to: Point];
  readonly lifted?: Pick<Wire, "to" | "term">;
  readonly targets?: { readonly keeping: { has(id: number): boolean }; readonly barred: ReadonlySet<number> };
  readonly over?: number;
  /** What a drop would do. */
  readonly caption?: { readonly at: Point; readonly text: string; readonly tone: "good" | "warn" | "bad" | "plain" };
}

export interface Choice {
  readonly title: string;
  readonly detail: string;
  readonly note?: string;
  readonly useful: boolean;
  readonly change?: Tally;
  run(): void;
}

export interface Question {
  readonly title: string;
  /** The node beside which it is asked. */
  readonly node: number;
  /** Absent while they are worked out. */
  readonly choices?: readonly Choice[];
  close(): void;
}

interface EditorState {
  readonly hovered?: number;
  readonly drag?: DragLook;
  readonly question?: Question;
  /** The nodes that the search or a recipe under the pointer points to. */
  readonly marked?: ReadonlySet<number>;
  /** Why an edit was not made, or what one did that cannot be seen. */
  readonly remark?: { readonly text: string; readonly refusal: boolean };
}

export const useEditor = create<EditorState>(() => ({}));

export const camera = new Camera(true);

export function remark(text: string, refusal = false): void {
  useEditor.setState({ remark: { text, refusal } });
}

export function focusDrawing(): void {
  camera.element?.focus({ preventScroll: true });
}

/** Moves the focus to the control of the editor that has this `data-control`. */
export function focusControl(name: string): void {
  const control = document.querySelector<HTMLElement>(`.graph-editor [data-control="${name}"]`);
  control?.focus();
  if (control instanceof HTMLInputElement) control.select();
}
