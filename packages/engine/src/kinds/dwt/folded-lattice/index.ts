import { mostAlive, sampleSpan, type Timetable, timetableOf } from "@tapsmith/cores";
import { type Lattice, latticePass, latticeRoundTripBound } from "@tapsmith/dsp";
import type { Fact } from "../../hardware.ts";
import { framed } from "../framed.ts";
import type { DwtModel, Generated } from "../model.ts";
import { latticeSources } from "./software.ts";
import { type Arithmetic, analyse, INTEGERS, REALS, synthesise } from "./tree.ts";

/** The band and the index of each coefficient, in the order of transfer. */
function orderOf({ bands }: Timetable): { band: number; n: number }[] {
  const words = bands.flatMap(({ first, period, count }, band) =>
    Array.from({ length: count }, (_, n) => ({ band, n, step: first + n * period })),
  );
  return words.sort((a, b) => a.step - b.step);
}

const formula = ({ first, period }: Timetable["samples"]) => `${period}n${first > 0 ? ` + ${first}` : ""}`;

function orderSentence({ bands, lengths }: Timetable): string {
  const names = bands.map((_, user) => (user === 0 ? `a${bands.length - 1}` : `d${user}`));
  const places = bands.map(
    (run, user) => `${formula({ ...run, first: run.first - bands[1].first })} for ${names[user]}`,
  );
  return (
    `by rising slot, where word n of a band has the slot ${[...places.slice(1), places[0]].join(", ")}. From level 1 ` +
    `on, the bands have ${lengths.slice(1).join(", ")} samples`
  );
}

function foldingFacts({ core }: Generated, { starts, values, continuous }: Timetable): Fact[] {
  const words = (pattern: RegExp) =>
    core.netlist.nets.filter(({ cell, name = "" }) => cell.kind === "register" && pattern.test(name)).length;
  const convention = continuous
    ? "a[n] is the sum of decLo[k] x[2n - k], and d[n] that of -decHi[k] x[2n - k], with x running on through the frames"
    : "those of PyWavelets' wavedec in mode zero";
  return [
    ["Bands", convention],
    ["Schedule", `from level 1 on, pair n enters the lattice in clock ${starts.map(formula).join(", ")}`],
    [
      "State words",
      `${words(/^dcu\d+_l\d/)} in the DCUs and ${words(/^dfc_/)} in the DFC, which holds ${mostAlive(values)} at most`,
    ],
  ];
}

export function foldedLatticeModel(generated: Generated<Lattice>): DwtModel {
  const { request, ideal, settings } = generated;
  const { structure, levels, direction } = request;
  const own = timetableOf(request, settings);
  // A continuous core remembers less than the round trip's delay, so that much of the past stands in for all of it.
  const delay = own.continuous ? timetableOf({ ...request, direction: "inverse" }, settings).samples.first : 0;
  const history = Math.ceil(delay / (1 << levels)) << levels;
  const [length] = request.size;
  const table = timetableOf({ ...request, size: [history + length] }, settings);
  const order = orderOf(table);

  function transforms<Word>(arithmetic: Arithmetic<Word>, lattice: Lattice) {
    const tree = (way: typeof direction) => ({ ...table, pass: latticePass(lattice, way, table.detailSign) });
    return {
      forward(samples: readonly Word[]): Word[] {
        const bands = analyse(arithmetic, tree("forward"), samples);
        return order.slice(history).map(({ band, n }) => bands[band][n]);
      },
      inverse(coefficients: readonly Word[]): Word[] {
        const bands = table.bands.map((_, band) => coefficients.filter((_, k) => order[k].band === band));
        return synthesise(arithmetic, tree("inverse"), bands).slice(history - delay, history - delay + length);
      },
    };
  }

  const { min, max } = sampleSpan(request);
  const model = framed(generated, {
    ...transforms(INTEGERS, structure),
    layout: order.slice(history).map(({ band }) => band),
    order: orderSentence(own),
    ideal: transforms(REALS, ideal)[direction],
    worstError: latticeRoundTripBound(structure, levels, Math.max(-min, max)),
    sources: latticeSources(request, table, direction === "forward" ? history : history - delay),
    stream: own.continuous ? { history, delay } : undefined,
  });
  return { ...model, facts: [...model.facts, ...foldingFacts(generated, own)] };
}
