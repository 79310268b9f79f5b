// The one lattice: its processing elements (PEs), and the delay control units (DCUs) that keep each level's state.
import { asIntegers, type LatticePass, passGrowth } from "@tapsmith/dsp";
import type { Scaled, Signal } from "@tapsmith/rtl";
import { Retimer } from "../../parts/retimer.ts";
import type { ConstantBlock } from "../architecture.ts";
import type { BlockMultipliers } from "../parts/multipliers.ts";
import { halfOf, narrowed } from "../parts/words.ts";
import type { Choice, Sequencer } from "./sequencer.ts";
import { later, type Timetable } from "./timetable.ts";

const GAIN = "gain";
const sectionName = (section: number) => `PE ${section}`;

export const LANES = ["u", "v"];

/** Each is built twice, once for each lane. */
export function latticeBlocks({ alphas, gains }: LatticePass): ConstantBlock[] {
  const block = (name: string, constant: number) => ({ name, constants: asIntegers([Math.abs(constant)]).integers });
  const sections = alphas.flatMap((alpha, section) => (alpha === 0 ? [] : [block(sectionName(section), alpha)]));
  return [...sections, block(GAIN, gains[0])];
}

export interface LatticeRequest {
  readonly sequencer: Sequencer;
  readonly multipliers: BlockMultipliers;
  readonly table: Timetable;
  readonly pass: LatticePass;
  /** For each level from 1 on, the largest magnitudes of its two operands. */
  readonly peaks: readonly (readonly number[])[];
}

/** The longest chain of adders that a stage must bear. The gains share the last PE's stages. */
function addersPerStage({ multipliers, table, pass: { alphas } }: LatticeRequest): number {
  const depthOf = (block: string) => multipliers.depthOf(block) + 1;
  const depths = alphas.map((alpha, section) => (alpha === 0 ? 0 : depthOf(sectionName(section))));
  depths[alphas.length - 1] += depthOf(GAIN);
  return Math.ceil(Math.max(...depths) / table.sectionStages);
}

/** `base + term / 2^shift`, rounded half up. The half rides in the free bits below the base. */
function plusProduct(retimer: Retimer, base: Signal | undefined, term: Scaled, shift: number): Signal {
  const { m } = retimer;
  const half = m.constant(halfOf(shift));
  const held = base && retimer.at(base, retimer.stageFor([base, term.signal], 1));
  const fields = (signal: Signal) => [
    { signal: half, width: shift },
    { signal, width: signal.width },
  ];
  const start = shift === 0 ? held : held ? retimer.like(m.concat(fields(held), held.signed), held) : half;
  const sum = retimer.sum(start ? [{ signal: start, shift: 0, sign: 1 }, term] : [term]);
  return retimer.like(m.shiftRight(sum, shift), sum);
}

/** The results of both lanes. In a pipeline they are one step early, and the caller adds the last registers. */
export function sharedLattice(request: LatticeRequest, operands: readonly Signal[]): Signal[] {
  const { sequencer, multipliers, table, pass, peaks } = request;
  const { m } = sequencer;
  const { sectionStages, starts, depth } = table;
  const retimer = new Retimer(m, sequencer.moving, addersPerStage(request));
  const growth = passGrowth(pass).map((grown) => peaks.map(grown));
  const within = (signal: Signal, peak: number) => narrowed(m, signal, { min: -peak, max: peak });

  function product(block: string, constant: number, operand: Signal, prefix: string): [Scaled, number] {
    const [term] = multipliers.multiply(block, operand, prefix, retimer);
    if (!term) throw new Error(`The constant of ${block} is zero.`);
    return [{ ...term, sign: term.sign * constant > 0 ? 1 : -1 }, asIntegers([constant]).shift];
  }

  function exchanged(section: number, v: Signal): Signal {
    m.section(`DCU ${section}: each level leaves v here, and takes back the one of its previous pair.`);
    const stage = section * sectionStages;
    const choices = starts.map((start, index): Choice => {
      const slot = later(start, stage);
      const kept = within(v, growth[section - 1][index][1]);
      return [slot, m.delay(`dcu${section}_l${index + 1}_q`, kept, sequencer.loading(slot))];
    });
    return retimer.place(m.named(`dcu${section}_v`, sequencer.pick(choices)), stage);
  }

  function turned(section: number, alpha: number, lanes: readonly Signal[]): Signal[] {
    const products = [alpha, -alpha].map((constant, k) =>
      product(sectionName(section), constant, lanes[k], `pe${section}_${LANES[k]}`),
    );
    m.section(`PE ${section} makes (u - alpha v, v + alpha u) with alpha = ${alpha}, each rounded half up.`);
    return lanes.map((base, k) => {
      const sum = plusProduct(retimer, base, ...products[1 - k]);
      const peak = Math.max(...growth[section].map((level) => level[k]));
      return retimer.like(m.named(`pe${section}_${LANES[k]}_out`, within(sum, peak)), sum);
    });
  }

  const unscaled = pass.alphas.reduce((given, alpha, section) => {
    const [u, v] = given.map((lane) => retimer.at(lane, section * sectionStages));
    const lanes = [u, section > 0 ? exchanged(section, v) : v];
    return alpha === 0 ? lanes : turned(section, alpha, lanes);
  }, operands);

  const products = unscaled.map((lane, k) => product(GAIN, pass.gains[k], lane, `gain_${LANES[k]}`));
  m.section(`Gains of ${pass.gains.join(" and ")}, rounded half up.`);
  return products.map((each, k) => {
    const sum = plusProduct(retimer, undefined, ...each);
    const peak = Math.max(...growth[pass.alphas.length].map((level) => level[k]));
    return retimer.at(retimer.like(m.named(`gain_${LANES[k]}_out`, within(sum, peak)), sum), depth - 1);
  });
}
