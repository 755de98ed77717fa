import type { AllocationEvent } from "../../../engine/clearing/index.ts";
import type { ScenarioNames } from "../names.ts";

/** The props shared by the allocation methods' animations. */
export interface AllocationFigureProps {
  step: AllocationEvent;
  /** From 0 to 1 through the step. */
  now: number;
  names: ScenarioNames;
}
