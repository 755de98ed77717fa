const BURST = 8;
const WINDOW_MS = 3000;

export interface Throttle {
  /** Runs the work now; in a burst of calls, only the last, a moment later. */
  run(work: () => void): void;
  flush(): void;
}

/** Browsers refuse a page that rewrites its address many times a second, as a slider would. */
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
