import type { ReactNode } from "react";
import { type BuildViewState, CROSSHAIRS } from "../../../../course/lessons/experiment-state.ts";
import { BuildView } from "../../../builder/index.ts";
import styles from "../experiment-view.module.css";
import type { AdapterProps } from "./adapter-props.ts";

export function BuildAdapter({
  state,
  controls,
  withTable,
  onChange,
}: AdapterProps<BuildViewState>): ReactNode {
  const { document, prices, cursor, show } = state;
  const parts = show.filter((part) => part !== "leg-lines");
  const slider = controls.find(({ id }) => CROSSHAIRS.some((name) => name === id));

  // The crosshair snaps to the slider's steps, so that dragging on the chart can meet a goal.
  function moveCursor(price: number): void {
    if (slider?.kind !== "range") return;
    const stop = Math.round(price / slider.step) * slider.step;
    onChange({ ...state, cursor: Math.min(Math.max(stop, slider.min), slider.max) });
  }

  const isPair = show.includes("chart") && show.includes("margin");
  return (
    <div className={isPair ? undefined : styles.singleChart}>
      <BuildView
        document={document}
        parts={withTable ? [...parts, "table"] : parts}
        prices={prices}
        legLines={show.includes("leg-lines")}
        readOnly={!controls.some((control) => control.inView)}
        cursor={slider ? Number(slider.get(state)) : cursor}
        onCursor={moveCursor}
        onChange={(next) => onChange({ ...state, document: next })}
      />
    </div>
  );
}
