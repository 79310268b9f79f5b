import { Builder, Random, rangeOf } from "../../src/index.ts";

/**
 * A netlist of every cell kind, wired at random, with a `reset` input and inputs `in0`, `in1` and so on.
 * Every register has that reset, and the RAM is masked until written, so that no output is unknown in Icarus.
 */
export function randomNetlist(seed, { cells = 60, widest = 70 } = {}) {
  const random = new Random(seed);
  const below = (count) => Math.floor(random.fraction() * count);
  const format = () => ({ width: 1 + below(below(3) ? 10 : widest), signed: below(2) === 0 });
  const m = new Builder("random_netlist", "clk");
  const reset = m.input("reset", 1);
  const pool = [0, 1, 2].map((index) => {
    const word = format();
    return m.slice(m.input(`in${index}`, word.width), 0, word);
  });
  const any = () => pool[below(2) ? below(pool.length) : pool.length - 1 - below(Math.min(3, pool.length))];
  const flag = () => m.bit(any(), below(4));
  const term = () => ({ signal: any(), shift: below(2) * below(9), sign: below(2) ? 1 : -1 });
  const address = () => m.slice(any(), 0, { width: 2, signed: false });

  const feedback = m.register("feedback_q", rangeOf(format()), { initial: 0n });
  pool.push(feedback);
  const makers = [
    () => m.constant(random.bits(below(20) + 1) - 9n),
    () => m.sum(Array.from({ length: 1 + below(3) }, term)),
    () => m.sum([term(), term()]),
    () => m.multiply(any(), any()),
    () => m[["and", "or", "xor"][below(3)]](any(), any()),
    () => m.not(any()),
    () => m[["equal", "less", "less"][below(3)]](any(), any()),
    () => m.mux(flag(), any(), any()),
    () => m.shiftRight(any(), below(12) - 4),
    () => m.slice(any(), below(6) - 1, format()),
    () => {
      const word = any();
      return m.slice(word, 0, { width: word.width, signed: !word.signed });
    },
    () =>
      m.concat(
        [any(), any()].map((signal) => ({ signal, width: 1 + below(9) })),
        below(2) === 0,
      ),
    () => m.delay("r_q", any(), { reset, enable: below(2) ? flag() : undefined }, { initial: BigInt(below(3) - 1) }),
    () => m.memory("rom", 4, { min: -9n, max: 30n }, [3n, -9n, 30n, BigInt(below(20))]).read(address()),
    () => {
      const [data, at] = [any(), address()];
      const ram = m.memory("ram", 4, data.range);
      ram.write(at, data, m.not(reset));
      const written = m.delay("written_q", m.constant(1n), { reset });
      return m.mux(written, ram.read(m.delay("at_q", at, { reset })), m.constant(0n));
    },
  ];
  for (let count = 0; count < cells; count++) {
    if (below(12) === 0) m.section(`Part ${count}.`);
    const made = makers[below(makers.length)]();
    const bounded = made.width > widest ? m.slice(made, below(4), format()) : made;
    pool.push(below(4) === 0 ? m.named("w", bounded) : bounded);
  }
  feedback.drive(m.slice(any(), 0, feedback), { reset });
  pool.slice(4).forEach((signal, index) => {
    if (below(3) === 0 || index === cells - 1) m.output(`out${index}`, signal, signal.width + below(3));
  });
  return m.finish();
}

/** One row of input values for each clock, with the extremes over-represented. Reset comes first, and now and then. */
export function randomInputs(netlist, seed, clocks) {
  const random = new Random(seed);
  const inputs = netlist.ports.filter(({ direction }) => direction === "input");
  return Array.from({ length: clocks }, (_, clock) =>
    inputs.map(({ name, width }) => {
      if (name === "reset") return clock === 0 || random.fraction() < 0.05 ? 1n : 0n;
      const top = 1n << BigInt(width - 1);
      return [0n, top, top - 1n, 2n * top - 1n][Math.floor(random.fraction() * 10)] ?? random.bits(width);
    }),
  );
}

/** The output ports' bits just before each clock edge, after the first. */
export function traceOutputs(netlist, simulator, rows) {
  const inputs = netlist.ports.filter(({ direction }) => direction === "input");
  const outputs = netlist.ports.filter(({ direction }) => direction === "output");
  const trace = rows.map((row) => {
    for (const [index, { net }] of inputs.entries()) simulator.set(net, row[index]);
    simulator.settle();
    const seen = outputs.map(({ net, width }) => BigInt.asUintN(width, simulator.get(net)));
    simulator.tick();
    return seen.join(" ");
  });
  return trace.slice(1);
}
