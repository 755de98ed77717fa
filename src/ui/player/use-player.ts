import { animate, type MotionValue, useMotionValue } from "motion/react";
import { useCallback, useEffect, useLayoutEffect, useRef, useState, useSyncExternalStore } from "react";

export const SPEEDS = [0.5, 1, 2, 4] as const;
export type Speed = (typeof SPEEDS)[number];

/** At normal speed, in milliseconds: how long a step moves, and how long it then rests to be read. */
export interface Pace {
  move: number;
  rest: number;
}

export interface PlayerOptions {
  count: number;
  /** The step to show first. When it changes, as by a link or the back button, the player cuts to it. */
  start?: number;
  /** The run waits at this step, for a decision, and goes on by itself once the gate has moved. */
  gate?: number;
  pace(index: number): Pace;
  /** Called with the first step too. */
  onStep?(index: number, count: number): void;
}

/** A picture is a pure function of the steps, `index` and `progress`, so that any jump lands on the right one. */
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
  /** Plays, or pauses in mid-flight. At the end it starts again. */
  toggle(): void;
  /** Plays the next step alone. */
  next(): void;
  /** Cuts to a step, unless told to act it out, or to play on from it. */
  goTo(index: number, how?: "act" | "play"): void;
  setSpeed(speed: Speed): void;
}

interface Place {
  index: number;
  /** The last step stays the last when an edit changes their number. */
  atEnd: boolean;
  /** Whether the step is acted out, or shown as already done. */
  acted: boolean;
}

type Motion = "playing" | "stepping" | "frozen";

export const prefersStillness = (): boolean => matchMedia("(prefers-reduced-motion: reduce)").matches;

export function usePlayer({ count, start = 0, gate, pace, onStep }: PlayerOptions): Player {
  const last = Math.max(0, Math.min(gate ?? count, count - 1));
  const placeAt = (wanted: number, acted: boolean): Place => {
    const index = Math.max(0, Math.min(wanted, last));
    return { index, atEnd: index > 0 && index === count - 1, acted };
  };
  const [place, setPlace] = useState(() => placeAt(start, false));
  const [motion, setMotion] = useState<Motion>("stepping");
  const [speed, setSpeed] = useState<Speed>(1);
  const [knownStart, setKnownStart] = useState(start);
  const reported = useRef<number>(undefined);
  const progress = useMotionValue(1);
  const index = place.atEnd ? last : Math.min(place.index, last);
  const ended = index === count - 1;

  const goTo = (wanted: number, how?: "act" | "play"): void => {
    setPlace(placeAt(wanted, how !== undefined));
    setMotion(how === "play" ? "playing" : "stepping");
  };
  const act = (wanted: number): void => setPlace(placeAt(wanted, true));
  if (start !== knownStart) {
    setKnownStart(start);
    // The link may echo the step last reported just as the user moves on, and must not undo that move.
    if (start !== index && start !== reported.current) goTo(start);
  }

  const advance = (): void => (index < last ? act(index + 1) : setMotion("stepping"));
  // The clock below must not restart when only these change.
  const latest = useRef({ pace, onStep, advance });
  useLayoutEffect(() => {
    latest.current = { pace, onStep, advance };
  });

  useLayoutEffect(() => progress.jump(place.acted && !prefersStillness() ? 0 : 1), [place, progress]);

  const waiting = index === last && gate !== undefined;
  const waitedAt = useRef<Place>(undefined);
  useEffect(() => {
    if (waiting) waitedAt.current = place;
    if (motion === "frozen") return;
    const { move, rest } = latest.current.pace(place.index);
    const moving = ((1 - progress.get()) * move) / speed;
    const flight = moving > 0 && animate(progress, 1, { duration: moving / 1000, ease: "linear" });
    const goesOn = motion === "playing" && !waiting;
    const read = place.atEnd || waitedAt.current === place;
    const resting = read ? 0 : (prefersStillness() ? move + rest : rest) / speed;
    const timer = goesOn ? setTimeout(() => latest.current.advance(), moving + resting) : undefined;
    return () => {
      if (flight) flight.stop();
      clearTimeout(timer);
    };
  }, [place, motion, speed, waiting, progress]);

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
    playing: motion === "playing",
    acted: place.acted,
    speed,
    setSpeed,
    goTo,
    toggle() {
      if (motion === "playing") return setMotion("frozen");
      setMotion("playing");
      if (progress.get() < 1) return;
      if (ended || (index === 0 && !place.acted)) act(0);
      else if (index < last) act(index + 1);
    },
    next() {
      if (index < last) act(index + 1);
      setMotion("stepping");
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
