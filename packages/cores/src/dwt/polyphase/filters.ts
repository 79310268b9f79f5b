// A level's filters in transposed form. Only sums over whole windows leave, so the chains are not cleared between frames.
import type { Span } from "@tapsmith/dsp";
import { BIT, type Builder, type Register, type Scaled, type Signal } from "@tapsmith/rtl";
import { counter } from "../../parts/counter.ts";
import { type Circuit, type Flow, stage, withWords } from "../parts/flow.ts";
import type { BlockMultipliers } from "../parts/multipliers.ts";
import { halfOf, narrowed } from "../parts/words.ts";
import { outputSpans, type PolyphasePlan, sumSpan } from "./plan.ts";

export interface FilterCircuit extends Circuit {
  readonly multipliers: BlockMultipliers;
}

/** A tap on a value of one input lane. */
type Use = { readonly tap: number; readonly lane: number };

/** A register of a chain, which holds a partial sum plus a bias that is known in advance. */
interface Link {
  readonly register: Register;
  readonly next: Signal;
}

const whole = (signal: Signal, sign: 1 | -1 = 1): Scaled => ({ signal, shift: 0, sign });
const moved = ({ min, max }: Span, by: bigint): Span => ({ min: min + Number(by), max: max + Number(by) });
const covering = (spans: readonly Span[]): Span => ({
  min: Math.min(...spans.map(({ min }) => min)),
  max: Math.max(...spans.map(({ max }) => max)),
});

/** Gives the product of a word with any tap of a block. */
function productsOf({ multipliers }: FilterCircuit, plan: PolyphasePlan, index: number, word: Signal, prefix: string) {
  const { name, constants } = plan.blocks[index];
  const products = multipliers.multiply(name, word, prefix);
  return (tap: number): Scaled | undefined => {
    const product = products[constants.indexOf(Math.abs(tap))];
    return product ? { ...product, sign: product.sign * tap > 0 ? 1 : -1 } : undefined;
  };
}

function link(
  m: Builder,
  name: string,
  later: Link | undefined,
  terms: readonly Scaled[],
  span: Span,
): Link | undefined {
  const all = later ? [whole(later.register), ...terms] : terms;
  if (all.length === 0) return undefined;
  const next = narrowed(m, m.sum(all), span);
  return { register: m.register(`${name}_q`, next.range), next };
}

/**
 * One of two products, for one adder. Where their signs differ the second is inverted and not negated.
 * @returns the term, and what that makes it too large by when the second is chosen
 */
function either(
  m: Builder,
  second: Signal,
  products: readonly (Scaled | undefined)[],
): { terms: Scaled[]; excess: bigint } {
  const given = products.filter((product) => product !== undefined);
  if (given.length === 0) return { terms: [], excess: 0n };
  const { sign } = given[0];
  const shift = Math.min(...given.map((product) => product.shift));
  let excess = 0n;
  const [first, other] = products.map((product) => {
    if (!product) return m.constant(0n);
    if (product.sign === sign) return m.shiftRight(product.signal, shift - product.shift);
    const { signed, width } = product.signal;
    excess = (BigInt(sign) * (signed ? -1n : (1n << BigInt(width)) - 1n)) << BigInt(product.shift);
    return m.shiftRight(m.not(product.signal), shift - product.shift);
  });
  return { terms: [{ signal: m.mux(second, other, first), shift, sign }], excess };
}

interface Chains {
  readonly links: readonly Link[];
  /** For each output lane, its sum and how much too large that is. */
  readonly sums: readonly { readonly signal: Signal; readonly excess: bigint }[];
}

/** A word a step: one graph and one chain, in which the sums of the two output lanes follow one another. */
function sharedChain(
  circuit: FilterCircuit,
  name: string,
  plan: PolyphasePlan,
  word: Signal,
  odd: Signal,
  inputs: readonly Span[],
): Chains {
  const { m } = circuit;
  const times = productsOf(circuit, plan, 0, word, name);
  m.section(
    `${name}: sumK holds a sum that leaves in K steps. Even and odd words bring the taps of different filters.`,
  );
  const links: Link[] = [];
  const uses: Use[][] = [[], []];
  const excesses = [0n, 0n];
  for (let wait = 2 * plan.taps[0][0].length; wait >= 0; wait--) {
    const rows = [0, 1].map((lane) => (wait + 1 + lane) % 2);
    const taps = rows.map((row, lane) => plan.taps[row][lane][(wait - 1 - row + lane) / 2] ?? 0);
    // The last register is read only after an odd word.
    const { terms, excess } =
      wait > 0 ? either(m, odd, taps.map(times)) : { terms: [times(taps[1]) ?? []].flat(), excess: 0n };
    for (const [lane, row] of rows.entries()) uses[row].push({ tap: taps[lane], lane });
    excesses[rows[1]] += excess;
    const spans = uses.map((used, row) =>
      moved(sumSpan(used.map(({ tap, lane }) => [tap, inputs[lane]])), excesses[row]),
    );
    const made = link(m, `${name}_sum${wait}`, links.at(0), terms, covering(spans));
    if (made) links.unshift(made);
  }
  return { links, sums: excesses.map((excess, row) => ({ signal: links[row].register, excess })) };
}

/** A pair a step: Olkkonen's lattice of four filters, with a chain for each output lane. */
function latticeChains(
  circuit: FilterCircuit,
  name: string,
  plan: PolyphasePlan,
  pair: readonly Signal[],
  inputs: readonly Span[],
): Chains {
  const { m } = circuit;
  const shared = circuit.multipliers.sumsOfProducts(pair, name);
  const times = shared ? [] : pair.map((word, lane) => productsOf(circuit, plan, lane, word, `${name}_lane${lane}`));
  m.section(`${name}: outR_sumK holds the sum for output lane R that leaves in K steps.`);
  const chains = plan.taps.map((filters, row) => {
    const links: Link[] = [];
    for (let wait = filters[0].length - 1; wait >= 0; wait--) {
      const terms = shared
        ? [shared[row * filters[0].length + wait] ?? []].flat()
        : filters.flatMap((filter, lane) => times[lane](filter[wait]) ?? []);
      const span = sumSpan(
        filters.flatMap((filter, lane) => filter.slice(wait).map((tap) => [tap, inputs[lane]] as const)),
      );
      const made = link(m, `${name}_out${row}_sum${wait}`, links.at(0), terms, span);
      if (made) links.unshift(made);
    }
    return links;
  });
  return { links: chains.flat(), sums: chains.map(([{ register }]) => ({ signal: register, excess: 0n })) };
}

/**
 * Filters frames of whole pairs, and gives a rounded pair for each full window.
 * @param input pairs if the plan has a block for each lane, or else single words; straight from registers
 * @param inputs what the two lanes stay within
 */
export function filtered(
  circuit: FilterCircuit,
  name: string,
  plan: PolyphasePlan,
  input: Flow,
  inputs: readonly Span[],
): Flow {
  const { m, reset } = circuit;
  const odd = plan.blocks.length === 1 ? m.register(`${name}_odd_q`, BIT) : undefined;
  const { links, sums } = odd
    ? sharedChain(circuit, name, plan, input.words[0], odd, inputs)
    : latticeChains(circuit, name, plan, input.words, inputs);
  const filled = counter(m, `${name}_filled`, plan.taps[0][0].length);
  const valid = m.register(`${name}_sum_valid_q`, BIT);
  const last = m.register(`${name}_sum_last_q`, BIT);
  const take = (ready: Signal) => {
    const load = m.named(`${name}_sum_load`, m.or(m.not(valid), ready));
    const enable = m.named(`${name}_step`, m.and(input.valid, load));
    const endsPair = odd ? m.named(`${name}_pair_step`, m.and(enable, odd)) : enable;
    // The far end of a shared chain is read one step before a window begins, when it must be 0 as after any odd word.
    const cleared = odd && links.at(-1);
    for (const link of links) link.register.drive(link.next, link === cleared ? { enable, reset } : { enable });
    odd?.drive(m.not(odd), { enable, reset });
    filled.run({ enable: m.and(endsPair, m.or(m.not(filled.isLast), input.last)), reset });
    valid.drive(m.and(endsPair, filled.isLast), { enable: load, reset });
    last.drive(input.last, { enable });
    input.take(load);
  };

  m.section(
    `${name}: the sums are rounded half up${plan.negated.includes(true) ? ", and every second is negated" : ""}.`,
  );
  const spans = outputSpans(plan, inputs);
  const rounded = sums.map(({ signal, excess }, row) => {
    const sign = plan.negated[row] ? -1 : 1;
    const offset = halfOf(Math.max(0, plan.shift)) - BigInt(sign) * excess;
    const sum = m.sum([whole(signal, sign), ...(offset === 0n ? [] : [whole(m.constant(offset))])]);
    return narrowed(m, m.shiftRight(sum, plan.shift), spans[row]);
  });
  return stage(circuit, `${name}_rounded`, withWords({ valid, last, words: [], take }, ...rounded), ["0", "1"]);
}
