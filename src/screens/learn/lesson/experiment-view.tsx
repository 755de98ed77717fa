import { EyeOff } from "lucide-react";
import { type ReactNode, Suspense, useEffect } from "react";
import { useTranslation } from "react-i18next";
import { isPlayed } from "../../../course/lessons/checks.ts";
import type { ExperimentState } from "../../../course/lessons/experiment-state.ts";
import type { Experiment } from "../../../course/lessons/lesson.ts";
import { Loading } from "../../../ui/layout/loading.tsx";
import { preloadAdapter, ViewAdapter } from "./adapters/view-adapter.tsx";
import { ControlInput } from "./control-input.tsx";
import styles from "./experiment-view.module.css";
import { Readings } from "./readings.tsx";

interface ExperimentViewProps {
  step: Experiment;
  state: ExperimentState;
  /** The controls are locked during "predict". */
  phase: "predict" | "try" | "explain";
  onChange(state: ExperimentState): void;
}

/** The app's view, with this experiment's controls and readings. */
export function ExperimentView({ step, state, phase, onChange }: ExperimentViewProps): ReactNode {
  const { t } = useTranslation("learn");
  const locked = phase === "predict";
  useEffect(() => preloadAdapter(state.view), [state.view]);
  if (locked && !step.showsViewFirst) {
    return (
      <p className={styles.placeholder}>
        <EyeOff size={28} strokeWidth={1.5} aria-hidden />
        {t("lesson.veiled")}
      </p>
    );
  }
  const controls = locked ? [] : step.controls;
  const lessonControls = controls.filter((control) => !control.inView);
  const inputs = lessonControls.length > 0 && (
    <div className={styles.inputs}>
      {lessonControls.map((control) => (
        <ControlInput key={control.id} control={control} state={state} onChange={onChange} />
      ))}
    </div>
  );
  // A view with a player has its controls above and readings below. Other views have both docked below.
  const hasPlayer = state.view === "expiry" || state.view === "account";
  const watched = !locked && isPlayed(state) ? step.watch?.(state) : undefined;
  const readings = watched && (
    <Readings readings={watched} scrollOnMount={state.view === "expiry" && phase === "try"} />
  );
  return (
    <div
      className={styles.view}
      data-view-phase={phase}
      data-readings={watched?.map(({ id }) => id).join(" ")}
    >
      {hasPlayer && inputs}
      <Suspense fallback={<Loading />}>
        <ViewAdapter state={state} controls={controls} withTable={phase === "explain"} onChange={onChange} />
      </Suspense>
      {hasPlayer ? (
        readings
      ) : (
        <div className={styles.dock}>
          {readings}
          {inputs}
        </div>
      )}
    </div>
  );
}
