import type { ReactNode } from "react";
import { type BuildScene, CROSSHAIRS } from "../../../../course/lessons/scene.ts";
import { BuildView } from "../../../builder/index.ts";
import styles from "../bench.module.css";
import type { StageProps } from "./stage-props.ts";

export function BuildStage({ scene, controls, withTable, onMove }: StageProps<BuildScene>): ReactNode {
  const { document, prices, cursor, show } = scene;
  const parts = show.filter((part) => part !== "leg-lines");
  const slider = controls.find(({ id }) => CROSSHAIRS.some((name) => name === id));

  // The crosshair keeps to the slider's own stops, so that a finger on the chart can meet a goal.
  function follow(price: number): void {
    if (slider?.kind !== "range") return;
    const stop = Math.round(price / slider.step) * slider.step;
    onMove({ ...scene, cursor: Math.min(Math.max(stop, slider.min), slider.max) });
  }

  const isPair = show.includes("chart") && show.includes("margin");
  return (
    <div className={isPair ? undefined : styles.loneChart}>
      <BuildView
        document={document}
        parts={withTable ? [...parts, "table"] : parts}
        prices={prices}
        legLines={show.includes("leg-lines")}
        readOnly={!controls.some((control) => control.inView)}
        cursor={slider ? Number(slider.get(scene)) : cursor}
        onCursor={follow}
        onChange={(next) => onMove({ ...scene, document: next })}
      />
    </div>
  );
}
