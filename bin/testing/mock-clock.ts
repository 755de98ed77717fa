/** A clock that moves only when a test moves it. */
export function mockClock(start = Date.UTC(2024, 10, 12, 8, 0, 0)) {
  let now = start;
  const timers = new Set<{ at: number; action(): void }>();
  return {
    now: () => now,
    after(ms: number, action: () => void) {
      const timer = { at: now + ms, action };
      timers.add(timer);
      return () => timers.delete(timer);
    },
    advance(ms: number): void {
      now += ms;
      for (const timer of [...timers].sort((a, b) => a.at - b.at)) {
        if (timer.at <= now && timers.delete(timer)) timer.action();
      }
    },
  };
}
