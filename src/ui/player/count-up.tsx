import type { MotionValue } from "motion/react";
import type { ReactNode } from "react";
import { type Decimal, dec, type Numeric } from "../../engine/core/index.ts";
import { eased, onBeat, phase } from "./phase.ts";
import { useProgress } from "./use-player.ts";

interface CountUpProps {
  progress: MotionValue<number>;
  from: Numeric;
  to: Numeric;
  /** The interval of the step's progress in which the figure changes. */
  during?: readonly [number, number];
  children(value: Decimal): ReactNode;
}

/** A figure that counts from one value to the next in whole numbers, and is exact at both ends. */
export function CountUp({ progress, from, to, during = [0, 1], children }: CountUpProps): ReactNode {
  const part = useProgress(progress, (now) => eased(phase(onBeat(now), ...during)));
  if (part === 0 || part === 1) return children(dec(part === 0 ? from : to));
  return children(dec(to).minus(from).times(part).round().plus(from));
}
