/** The time and timers, behind an object that tests replace. */
export const systemClock = {
  now: () => Date.now(),
  /** Returns a function that cancels the timer. */
  after(ms, action) {
    const timer = setTimeout(action, ms);
    return () => clearTimeout(timer);
  },
};
