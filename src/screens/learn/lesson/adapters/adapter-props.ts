import type { ExperimentState } from "../../../../course/lessons/experiment-state.ts";
import type { Control } from "../../../../course/lessons/lesson.ts";

export interface AdapterProps<S extends ExperimentState> {
  state: S;
  /** The controls that are enabled now. The view must offer no others. */
  controls: readonly Control[];
  /** Whether to show the chart's figures as a table too. */
  withTable: boolean;
  onChange(state: ExperimentState): void;
}
