import { symmetryOf } from "@tapsmith/dsp";
import { hasGivenIntegers, lockedTaps, type SolvedFir, withTaps } from "@tapsmith/engine";
import { useEffect, useState } from "react";
import { editDesign, useDesign } from "../../store/design.ts";
import { select, useUi } from "../../store/ui.ts";

/** A node of the graph can make several taps, so the selection alone cannot say which was picked. */
interface Picked {
  readonly designId: string;
  /** Counted from the middle, as a search may add taps at both ends. */
  readonly fromMiddle: number;
}

export interface TapEditing {
  readonly taps: readonly number[];
  readonly locked: readonly boolean[];
  /** The taps that the selected nodes of the adder graph make. */
  readonly lit: readonly boolean[];
  /** The tap that typing and the keys act on. */
  readonly current: number | undefined;
  readonly lockable: boolean;
  /** The largest magnitude that a tap may be given. */
  readonly limit: number;
  pick(index: number | undefined): void;
  /** Its mirror image follows, so that the phase stays linear. */
  setTap(index: number, value: number, gesture?: object): void;
  toggleLock(index: number): void;
}

/** The result on screen with the edits that the solver has yet to answer, so that quick ones add up. */
function useEdited(solved: SolvedFir): SolvedFir {
  const file = useDesign((design) => design.file);
  const chosen = file.kind === "fir" ? file.chosen?.coefficients : undefined;
  const { design, coefficients } = solved;
  const follows = chosen?.basis === coefficients.basis || hasGivenIntegers(design);
  if (file.kind !== "fir") return solved;
  if (!chosen || !follows || chosen.taps.length !== coefficients.taps.length || chosen.gain !== coefficients.gain) {
    return solved;
  }
  return {
    ...solved,
    design: { ...design, coefficients: { ...design.coefficients, locked: file.coefficients?.locked } },
    coefficients: { ...coefficients, taps: chosen.taps },
  };
}

export function useTapEditing(shown: SolvedFir): TapEditing {
  const solved = useEdited(shown);
  const { taps } = solved.coefficients;
  const outputs = solved.structure.makesTaps ? solved.multiplier.graph.outputs : taps.map(() => null);
  const selection = useUi((ui) => ui.selection);
  const designId = useDesign(({ id }) => id);
  const [picked, setPicked] = useState<Picked>();
  const locked = lockedTaps(solved);
  const lit = outputs.map((output) => output !== null && selection.includes(output.from));
  const own = Math.floor(taps.length / 2 + (picked?.fromMiddle ?? Infinity));
  const isOwn = picked?.designId === designId && own >= 0 && own < taps.length;
  const current = isOwn ? own : lit.includes(true) ? lit.indexOf(true) : undefined;
  const limit = 2 ** ((solved.design.coefficients.bits ?? 32) - 1) - 1;

  function pick(index: number | undefined): void {
    const output = index === undefined ? undefined : outputs[index];
    setPicked(index === undefined ? undefined : { designId, fromMiddle: index - taps.length / 2 });
    select(output ? [output.from] : []);
  }

  // New taps bring a new graph, in which another node makes the picked tap.
  useEffect(() => {
    if (isOwn && outputs[own]?.from !== selection[0]) pick(own);
  });

  const symmetry = symmetryOf(taps);
  const mirrorOf = (index: number) => (symmetry === "none" ? index : taps.length - 1 - index);
  function store(next: readonly number[], locks: boolean[], gesture?: object): void {
    editDesign((file) => {
      if (file.kind !== "fir") return file;
      const edited = withTaps({ ...solved, file }, next, locks);
      // A lock changes no product, so the graph stays, with any edits made to it.
      const multiplier = next === taps ? (file.chosen?.multiplier ?? solved.file.chosen?.multiplier) : undefined;
      return multiplier ? { ...edited, chosen: { ...edited.chosen, multiplier } } : edited;
    }, gesture);
  }

  return {
    ...{ taps, locked, lit, current, limit, pick },
    lockable: !hasGivenIntegers(solved.design),
    setTap(index, wanted, gesture) {
      const value = Math.min(Math.max(Math.round(wanted), -limit), limit) + 0;
      const next = taps.with(mirrorOf(index), symmetry === "antisymmetric" ? 0 - value : value).with(index, value);
      pick(index);
      if (value !== taps[index] && next.some((tap) => tap !== 0)) store(next, locked, gesture);
    },
    toggleLock(index) {
      store(taps, locked.with(index, !locked[index]).with(mirrorOf(index), !locked[index]));
    },
  };
}
