import type { MotionValue } from "motion/react";
import type { CSSProperties } from "react";
import type { AllocationEvent, ClearingStepOf, ExpiryScenario } from "../../../engine/clearing/index.ts";
import type { ScenarioNames } from "../names.ts";

/** The props shared by the allocation methods' animations. */
export interface AllocationFigureProps {
  step: AllocationEvent;
  /** From 0 to 1 through the step. */
  now: number;
  names: ScenarioNames;
}

/** The props of a panel that replaces the party cards during a step. */
export interface StepPanelProps<Kind extends "price" | "allocation"> {
  expiry: ExpiryScenario;
  step: ClearingStepOf<Kind>;
  progress: MotionValue<number>;
  names: ScenarioNames;
}

/** Hides a part that has yet to appear, and keeps its room. */
export function shownIf(shown: boolean): CSSProperties | undefined {
  return shown ? undefined : { visibility: "hidden" };
}
