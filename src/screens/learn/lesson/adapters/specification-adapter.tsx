import type { ReactNode } from "react";
import type { SpecificationViewState } from "../../../../course/lessons/experiment-state.ts";
import { rulebookById } from "../../../../engine/rules/index.ts";
import { SpecificationView } from "../../../rules/index.ts";

export function SpecificationAdapter({ state }: { state: SpecificationViewState }): ReactNode {
  return <SpecificationView rulebooks={[rulebookById(state.rulebook)]} items={state.items} />;
}
