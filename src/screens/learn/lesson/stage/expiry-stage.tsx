import { type ReactNode, useEffect, useRef, useState } from "react";
import type { ExpiryScene } from "../../../../course/lessons/scene.ts";
import { ExpiryView } from "../../../expiry/index.ts";
import styles from "../bench.module.css";
import type { StageProps } from "./stage-props.ts";

export function ExpiryStage({ scene, onMove }: StageProps<ExpiryScene>): ReactNode {
  const [atEnd, setAtEnd] = useState(false);
  const area = useRef<HTMLDivElement>(null);
  // The player keeps its own place, which a scene that is set anew must be told of.
  useEffect(() => {
    if (scene.played !== atEnd) onMove({ ...scene, played: atEnd });
  }, [scene, atEnd, onMove]);

  function stepped(index: number, count: number): void {
    setAtEnd(index === count - 1);
    // The set-up above gives way once the run starts, so that a step's words show with its picture.
    if (index === 1) area.current?.scrollIntoView({ block: "nearest" });
  }

  return (
    <div ref={area} className={styles.theatre}>
      <ExpiryView document={scene.document} parts={["stage"]} onStep={stepped} />
    </div>
  );
}
