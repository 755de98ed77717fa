const BURST = 8;
const WINDOW_MS = 3000;

export interface Throttle {
  /** Runs `work` at once. During a burst, only the latest call runs, after a delay. */
  run(work: () => void): void;
  flush(): void;
}

/** Throttles URL updates. Browsers reject many history writes a second, which a slider would cause. */
export function throttle(): Throttle {
  let recent: number[] = [];
  let waiting: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function flush(): void {
    const work = waiting;
    clearTimeout(timer);
    waiting = timer = undefined;
    if (!work) return;
    recent.push(Date.now());
    work();
  }

  function run(work: () => void): void {
    waiting = work;
    recent = recent.filter((time) => Date.now() - time < WINDOW_MS);
    if (recent.length < BURST) flush();
    else timer ??= setTimeout(flush, WINDOW_MS / BURST);
  }

  return { run, flush };
}
