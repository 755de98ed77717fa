import type { Control } from "../../../../course/lessons/lesson.ts";
import type { Scene } from "../../../../course/lessons/scene.ts";

export interface StageProps<S extends Scene> {
  scene: S;
  /** What the learner may move now. The view offers no other handle. */
  controls: readonly Control[];
  /** There is room for the chart's figures as a table. */
  withTable: boolean;
  onMove(scene: Scene): void;
}
