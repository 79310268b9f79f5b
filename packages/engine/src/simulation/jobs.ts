import type { Job } from "./simulate.ts";

export function finished<Result>(job: Job<Result>): Result {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
  }
}

/** A job whose progress is a stretch of a longer one's. */
export function* partOf<Result>(job: Job<Result>, from: number, to: number): Job<Result> {
  for (let step = job.next(); ; step = job.next()) {
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}
