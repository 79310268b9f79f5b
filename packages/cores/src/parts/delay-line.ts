import { BIT, type Builder, type Clocking, type Range, type Signal } from "@tapsmith/rtl";
import { type Counter, counter, onlyWhen } from "./counter.ts";

/** From this many steps, a line is a ring in RAM and not a row of registers. */
const SHORTEST_IN_RAM = 16;

/** A line that can be read before its input is known, for feedback. */
export interface DelayLine {
  readonly output: Signal;
  feed(input: Signal): void;
}

/** Delay lines of one length and one clocking, which read as zeros after reset. */
export class DelayLines {
  private ring?: { readonly pointer: Counter; readonly filled: Signal };

  constructor(
    private readonly m: Builder,
    private readonly steps: number,
    private readonly clocking: Clocking,
  ) {}

  delay(name: string, input: Signal, comment?: string): Signal {
    const line = this.open(name, input.range, comment);
    line.feed(input);
    return line.output;
  }

  /** @param range of whatever is fed on a valid step */
  open(name: string, range: Range, comment?: string): DelayLine {
    const { m, steps, clocking } = this;
    if (steps >= SHORTEST_IN_RAM) return this.inRam(name, range, comment);
    const registers = Array.from({ length: steps }, (_, at) =>
      at < steps - 1 ? m.register(`${name}_d${at + 1}_q`, range) : m.register(`${name}_q`, range, { comment }),
    );
    return {
      output: registers[steps - 1],
      feed(input) {
        for (const [at, register] of registers.entries()) register.drive(at > 0 ? registers[at - 1] : input, clocking);
      },
    };
  }

  private inRam(name: string, range: Range, comment?: string): DelayLine {
    const { m } = this;
    const { pointer, filled } = this.sharedRing();
    const enable = this.clocking.enable ?? m.constant(1n);
    const ram = m.memory(`${name}_ram`, this.steps, range);
    const oldest = m.delay(`${name}_read_q`, ram.read(pointer.next), { enable });
    return {
      output: m.named(`${name}_q`, m.mux(filled, oldest, m.constant(0n)), comment),
      feed: (input) => ram.write(pointer.value, input, enable),
    };
  }

  private sharedRing(): NonNullable<DelayLines["ring"]> {
    if (this.ring) return this.ring;
    const { m, clocking } = this;
    const pointer = counter(m, "ring", this.steps, "where the delay lines in RAM are written");
    pointer.run(clocking);
    const filled = m.register("ring_filled_q", BIT, { comment: "until then, they read as zeros" });
    filled.drive(m.constant(1n), onlyWhen(m, clocking, pointer.isLast));
    this.ring = { pointer: { ...pointer, next: m.named("ring_next", pointer.next) }, filled };
    return this.ring;
  }
}
