// Algorithm 1 of Zhang, Wang and Ahmad (2010). Slots count from 1, and a result can be used from the slot after its own.

export interface Shape {
  /** The samples of a frame, a multiple of 2^levels. */
  readonly length: number;
  readonly levels: number;
  readonly taps: number;
}

/** Sample `index` of both bands of a level. */
export interface Job {
  readonly slot: number;
  readonly level: number;
  readonly index: number;
}

export interface TwoStageSchedule {
  /** The paper's n_c: stage 2 starts two slots later. */
  readonly startDelay: number;
  /** Stage 1 has level 1, and stage 2 all the others. */
  readonly stages: readonly (readonly Job[])[];
}

function secondStage({ length, levels, taps }: Shape, firstSlot: number): Job[] {
  const made = Array<number>(levels + 1).fill(0);
  const isUnfinished = (level: number) => made[level] < length >> level;
  const isReady = (level: number) => made[level - 1] >= Math.min(2 * made[level] + taps, length >> (level - 1));
  const ownLevels = Array.from({ length: levels - 1 }, (_, index) => index + 2);
  const jobs: Job[] = [];
  let afterLowest = false;
  for (let slot = firstSlot; ownLevels.some(isUnfinished); slot++) {
    made[1] = Math.min(slot - 1, length / 2);
    const [lowest, ...higher] = ownLevels.filter(isUnfinished);
    const level: number | undefined = (afterLowest ? [...higher, lowest] : [lowest]).find(isReady);
    if (level === undefined) continue;
    jobs.push({ slot, level, index: made[level]++ });
    afterLowest = level === lowest;
  }
  return jobs;
}

/**
 * A frame that is decomposed down to one sample starts stage 2 in the first slot from which it never idles, as the
 * paper does. A longer one has too little work to fill stage 2, and waiting would only fill the buffer.
 */
export function scheduleStages(shape: Shape): TwoStageSchedule {
  const first = Array.from({ length: shape.length / 2 }, (_, index) => ({ slot: index + 1, level: 1, index }));
  for (let startDelay = 0; ; startDelay++) {
    const second = secondStage(shape, startDelay + 2);
    const idles = second.some(({ slot }, count) => slot !== startDelay + 2 + count);
    if (idles && shape.length === 1 << shape.levels) continue;
    return { startDelay: (second.at(0)?.slot ?? 2) - 2, stages: [first, second] };
  }
}

/** The samples of the level before that a job reads, by tap. At the last levels the window wraps more than once. */
export function windowOf({ length, taps }: Shape, { level, index }: Job): number[] {
  return Array.from({ length: taps }, (_, tap) => (2 * index + tap) % (length >> (level - 1)));
}
