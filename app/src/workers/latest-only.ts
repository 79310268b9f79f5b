interface Impatience {
  /** Asks the running task to end early. */
  interrupt?(): void;
  /** Ends it by force. */
  giveUp(): void;
  readonly afterMs: number;
}

/** Runs one task at a time. Of the requests that come meanwhile, only the latest is run next. */
export function latestOnly<T>(task: (request: T) => Promise<void>, impatience?: Impatience): (request: T) => void {
  let busy = false;
  let waiting: { request: T } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function drain(): Promise<void> {
    busy = true;
    while (waiting) {
      const { request } = waiting;
      waiting = undefined;
      await task(request);
      clearTimeout(timer);
    }
    busy = false;
  }

  return (request) => {
    waiting = { request };
    if (!busy) return void drain();
    if (!impatience) return;
    impatience.interrupt?.();
    // While requests keep coming, as in a drag, a slow answer is still better than none.
    clearTimeout(timer);
    timer = setTimeout(impatience.giveUp, impatience.afterMs);
  };
}
