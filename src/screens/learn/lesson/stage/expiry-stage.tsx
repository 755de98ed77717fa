import { type ReactNode, useEffect, useState } from "react";
import type { ExpiryScene } from "../../../../course/lessons/scene.ts";
import { ExpiryView } from "../../../expiry/index.ts";
import type { StageProps } from "./stage-props.ts";

export function ExpiryStage({ scene, onMove }: StageProps<ExpiryScene>): ReactNode {
  const [atEnd, setAtEnd] = useState(false);
  // The player keeps its own place, which a scene that is set anew must be told of.
  useEffect(() => {
    if (scene.played !== atEnd) onMove({ ...scene, played: atEnd });
  }, [scene, atEnd, onMove]);
  return (
    <ExpiryView
      document={scene.document}
      parts={["stage"]}
      onStep={(index, count) => setAtEnd(index === count - 1)}
    />
  );
}
