import { animate, type MotionValue, useMotionValue } from "motion/react";
import { useCallback, useEffect, useLayoutEffect, useRef, useState, useSyncExternalStore } from "react";

export const SPEEDS = [0.5, 1, 2, 4] as const;
export type Speed = (typeof SPEEDS)[number];

/** Milliseconds at normal speed: a step's animation, and the pause after it for reading. */
export interface StepTiming {
  move: number;
  rest: number;
}

export interface PlayerOptions {
  count: number;
  /** The step to show first. When it changes, as by a link or the back button, the player cuts to it. */
  start?: number;
  /** Playback waits at this step for a decision, and resumes when the gate moves. */
  gate?: number;
  pace(index: number): StepTiming;
  /** Called with the first step too. */
  onStep?(index: number, count: number): void;
}

/** Views must be a pure function of the steps, `index` and `progress`, so that any jump renders correctly. */
export interface Player {
  index: number;
  count: number;
  /** The last step that can be reached now. */
  last: number;
  /** Whether the run's final step is showing. */
  ended: boolean;
  /** From 0 to 1 through the step. It is 1 after a jump, and always with reduced motion. */
  progress: MotionValue<number>;
  playing: boolean;
  /** Whether the step was played to, rather than jumped to. */
  acted: boolean;
  speed: Speed;
  /** Plays, or pauses mid-step. At the end it restarts. */
  toggle(): void;
  /** Plays the next step alone. */
  next(): void;
  /** Jumps to a step. "act" animates that step; "play" also continues from it. */
  goTo(index: number, how?: "act" | "play"): void;
  setSpeed(speed: Speed): void;
}

interface Cursor {
  index: number;
  /** Keeps the player on the last step when an edit changes the step count. */
  atEnd: boolean;
  /** Whether the step is animated, or shown already complete. */
  acted: boolean;
}

type PlayMode = "playing" | "stepping" | "frozen";

export const prefersReducedMotion = (): boolean => matchMedia("(prefers-reduced-motion: reduce)").matches;

export function usePlayer({ count, start = 0, gate, pace, onStep }: PlayerOptions): Player {
  const last = Math.max(0, Math.min(gate ?? count, count - 1));
  const cursorAt = (wanted: number, acted: boolean): Cursor => {
    const index = Math.max(0, Math.min(wanted, last));
    return { index, atEnd: index > 0 && index === count - 1, acted };
  };
  const [cursor, setCursor] = useState(() => cursorAt(start, false));
  const [mode, setMode] = useState<PlayMode>("stepping");
  const [speed, setSpeed] = useState<Speed>(1);
  const [knownStart, setKnownStart] = useState(start);
  const reported = useRef<number>(undefined);
  const progress = useMotionValue(1);
  const index = cursor.atEnd ? last : Math.min(cursor.index, last);
  const ended = index === count - 1;

  const goTo = (wanted: number, how?: "act" | "play"): void => {
    setCursor(cursorAt(wanted, how !== undefined));
    setMode(how === "play" ? "playing" : "stepping");
  };
  const animateTo = (wanted: number): void => setCursor(cursorAt(wanted, true));
  if (start !== knownStart) {
    setKnownStart(start);
    // The link may echo the step last reported just as the user moves on, and must not undo that move.
    if (start !== index && start !== reported.current) goTo(start);
  }

  const advance = (): void => (index < last ? animateTo(index + 1) : setMode("stepping"));
  // Held in a ref, so that new callbacks do not restart the timer below.
  const latest = useRef({ pace, onStep, advance });
  useLayoutEffect(() => {
    latest.current = { pace, onStep, advance };
  });

  useLayoutEffect(() => progress.jump(cursor.acted && !prefersReducedMotion() ? 0 : 1), [cursor, progress]);

  const waiting = index === last && gate !== undefined;
  const waitedAt = useRef<Cursor>(undefined);
  useEffect(() => {
    if (waiting) waitedAt.current = cursor;
    if (mode === "frozen") return;
    const { move, rest } = latest.current.pace(cursor.index);
    const moving = ((1 - progress.get()) * move) / speed;
    const animation = moving > 0 && animate(progress, 1, { duration: moving / 1000, ease: "linear" });
    const continues = mode === "playing" && !waiting;
    const read = cursor.atEnd || waitedAt.current === cursor;
    const resting = read ? 0 : (prefersReducedMotion() ? move + rest : rest) / speed;
    const timer = continues ? setTimeout(() => latest.current.advance(), moving + resting) : undefined;
    return () => {
      if (animation) animation.stop();
      clearTimeout(timer);
    };
  }, [cursor, mode, speed, waiting, progress]);

  useEffect(() => {
    reported.current = index;
    latest.current.onStep?.(index, count);
  }, [index, count]);

  return {
    index,
    count,
    last,
    ended,
    progress,
    playing: mode === "playing",
    acted: cursor.acted,
    speed,
    setSpeed,
    goTo,
    toggle() {
      if (mode === "playing") return setMode("frozen");
      setMode("playing");
      if (progress.get() < 1) return;
      if (ended || (index === 0 && !cursor.acted)) animateTo(0);
      else if (index < last) animateTo(index + 1);
    },
    next() {
      if (index < last) animateTo(index + 1);
      setMode("stepping");
    },
  };
}

/**
 * The step's progress, or the number that `read` makes of it. Its component renders whenever that changes,
 * which may be every frame, so call it in small leaves.
 */
export function useProgress(progress: MotionValue<number>, read = (now: number) => now): number {
  const subscribe = useCallback((notify: () => void) => progress.on("change", notify), [progress]);
  return useSyncExternalStore(subscribe, () => read(progress.get()));
}
