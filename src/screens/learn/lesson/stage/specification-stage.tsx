import type { ReactNode } from "react";
import type { SpecificationScene } from "../../../../course/lessons/scene.ts";
import { rulesOf } from "../../../../engine/rules/index.ts";
import { SpecificationView } from "../../../rules/index.ts";

export function SpecificationStage({ scene }: { scene: SpecificationScene }): ReactNode {
  return <SpecificationView rulebooks={[rulesOf(scene)]} items={scene.items} />;
}
