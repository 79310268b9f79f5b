import type { Builder, Clocking, Signal } from "@tapsmith/rtl";
import { type Counter, counter, onlyWhen } from "../../parts/counter.ts";
import { lookUp } from "../../parts/select.ts";
import type { Programme } from "./programme.ts";

/** Where the programme stands, for the step that starts next. */
export interface Sequencer {
  readonly step: Signal;
  /** Whether that step completes an output. */
  readonly isLast: Signal;
  readonly channel: Counter;
  readonly branch: Counter;
  run(start: Clocking): void;
}

/** Runs through an output's steps for each channel in turn, and then goes on to the next branch. */
export function sequencer(m: Builder, { steps, outputs }: Programme, channels: number): Sequencer {
  const [channel, branch] = [counter(m, "channel", channels), counter(m, "branch", outputs.length)];
  const following = (step: Signal, isLast: Signal, runStep: (start: Clocking) => void): Sequencer => ({
    step,
    isLast,
    channel,
    branch,
    run(start) {
      runStep(start);
      const done = onlyWhen(m, start, isLast);
      channel.run(done);
      branch.run(onlyWhen(m, done, channel.isLast));
    },
  });
  if (outputs.length === 1) {
    const { value, isLast, run } = counter(m, "slot", steps);
    return following(value, isLast, run);
  }

  const step = m.register("slot_q", { min: 0n, max: BigInt(steps - 1) });
  const byBranch = (name: string, values: number[]) => lookUp(m, name, branch.value, values);
  const isLast = m.named(
    "slot_last",
    m.equal(
      step,
      byBranch(
        "branch_end",
        outputs.map(({ last }) => last),
      ),
    ),
  );
  const restart = m.mux(
    channel.isLast,
    byBranch(
      "next_branch_start",
      outputs.map(({ last }) => (last + 1) % steps),
    ),
    byBranch(
      "branch_start",
      outputs.map(({ first }) => first),
    ),
  );
  return following(step, isLast, (start) => step.drive(m.mux(isLast, restart, m.add(step, m.constant(1n))), start));
}
