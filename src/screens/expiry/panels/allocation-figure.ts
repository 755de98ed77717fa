import type { AllocationEvent } from "../../../engine/clearing/index.ts";
import type { Names } from "../names.ts";

/** What each method's picture is drawn from. */
export interface AllocationFigure {
  step: AllocationEvent;
  /** From 0 to 1 through the step. */
  now: number;
  names: Names;
}
