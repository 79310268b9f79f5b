import type { DesignFile, Solved } from "@tapsmith/engine";
import type { LucideIcon } from "lucide-react";
import type { ComponentType, ReactNode } from "react";
import type { Offer } from "../import/offer.ts";
import type { ViewId } from "../views/views.ts";
import { constantsKind } from "./constants/kind.tsx";
import { dwtKind } from "./dwt/kind.ts";
import { firKind } from "./fir/kind.ts";
import { functionKind } from "./function/kind.ts";
import { matrixKind } from "./matrix/kind.ts";

/** An item of the status strip. */
export interface Figure {
  readonly text: string;
  readonly help: string;
  readonly tone?: "good" | "bad";
  readonly icon?: LucideIcon;
}

type Rows = readonly (readonly number[])[];

/** How a design takes on what its edited adder graph now multiplies by. */
export interface Adoption<Result extends Solved> {
  /** What those numbers are called, such as `taps`. */
  readonly noun: string;
  /** Left out, it always can. */
  isPossible?(solved: Result): boolean;
  /** The design with these numbers. The editor adds the graph. */
  adopt(solved: Result, rows: Rows): DesignFile;
  /** Shows what they would do. */
  Preview?(props: { solved: Result; rows: Rows }): ReactNode;
}

/** What a kind of design supplies to the frame. */
export interface Kind<Result extends Solved> {
  readonly title: string;
  readonly summary: string;
  readonly Inspector: ComponentType;
  readonly views: readonly ViewId[];
  /** Where some designs of the kind have other views than those. */
  otherViews?(file: Result["file"]): readonly ViewId[] | undefined;
  blank(): DesignFile;
  /** Those of its graph and its hardware are added for every kind. */
  figures(solved: Result): Figure[];
  /** What each output of the adder graph is called, such as `h3`. */
  outputNames(solved: Result): readonly string[];
  /** Left out where the numbers cannot be chosen freely. */
  readonly adoption?: Adoption<Result>;
  /** Takes numbers that are pasted or dropped. Left out, they are offered as taps to import. */
  receive?(offer: Offer): Promise<void>;
}

export const KINDS: { readonly [Result in Solved as Result["kind"]]: Kind<Result> } = {
  fir: firKind,
  dwt: dwtKind,
  constants: constantsKind,
  matrix: matrixKind,
  function: functionKind,
};

export function viewsOf(file: DesignFile): readonly ViewId[] {
  const kind: Kind<Solved> = KINDS[file.kind];
  return kind.otherViews?.(file) ?? kind.views;
}

export function adoptionOf(solved: Solved): Adoption<Solved> | undefined {
  const { adoption }: Kind<Solved> = KINDS[solved.kind];
  return adoption?.isPossible?.(solved) === false ? undefined : adoption;
}

export function outputNamesOf(solved: Solved): readonly string[] {
  const kind: Kind<Solved> = KINDS[solved.kind];
  return kind.outputNames(solved);
}

export function figuresOf(solved: Solved): Figure[] {
  const kind: Kind<Solved> = KINDS[solved.kind];
  return kind.figures(solved);
}
