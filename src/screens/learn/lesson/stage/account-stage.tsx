import type { ReactNode } from "react";
import type { AccountScene, LimitsScene } from "../../../../course/lessons/scene.ts";
import { AccountView, LimitsPlayground } from "../../../account/index.ts";
import type { StageProps } from "./stage-props.ts";

export function AccountStage({ scene, onMove }: StageProps<AccountScene | LimitsScene>): ReactNode {
  if (scene.view === "limits") {
    return (
      <LimitsPlayground
        rulebook={scene.rulebook}
        trial={scene.trial}
        parts={scene.cap ? [scene.cap, "orders"] : ["orders"]}
        onChange={(trial) => onMove({ ...scene, trial })}
      />
    );
  }
  return (
    <AccountView
      document={scene.document}
      parts={[`${scene.chart}-chart`, "player", "story"]}
      onChange={(document) => onMove({ ...scene, document })}
    />
  );
}
