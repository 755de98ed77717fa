import { EyeOff } from "lucide-react";
import { type ReactNode, Suspense, useEffect, useRef } from "react";
import { useTranslation } from "react-i18next";
import { isPlayed } from "../../../course/lessons/checks.ts";
import type { ExperimentState } from "../../../course/lessons/experiment-state.ts";
import type { Control, Experiment, LessonReading } from "../../../course/lessons/lesson.ts";
import { dec } from "../../../engine/core/index.ts";
import { Segmented } from "../../../ui/controls/segmented.tsx";
import { Slider } from "../../../ui/controls/slider.tsx";
import { Figure } from "../../../ui/explanation/figure.tsx";
import { useText } from "../../../ui/i18n/use-text.ts";
import { Loading } from "../../../ui/layout/loading.tsx";
import { Money } from "../../../ui/money.tsx";
import { preloadAdapter, ViewAdapter } from "./adapters/view-adapter.tsx";
import styles from "./experiment-view.module.css";
import { useNotation } from "./notation.ts";

interface ControlInputProps {
  control: Control;
  state: ExperimentState;
  onChange(state: ExperimentState): void;
}

function ControlInput({ control, state, onChange }: ControlInputProps): ReactNode {
  const text = useText("learn");
  const formatAs = useNotation();
  const label = text(`controls.${control.id}.label`);
  if (control.kind === "choice") {
    return (
      <Segmented
        label={label}
        value={control.get(state)}
        choices={control.options.map((value) => ({ value, label: text(`controls.${control.id}.${value}`) }))}
        className={control.options.length <= 2 ? styles.short : undefined}
        onChange={(value) => onChange(control.set(state, value))}
      />
    );
  }
  const { min, max, step, notation } = control;
  const value = control.get(state);
  return (
    <Slider
      {...{ label, value, min, max, step }}
      valueText={formatAs(notation, value)}
      onChange={(next) => onChange(control.set(state, next))}
    />
  );
}

interface ReadingsProps {
  readings: LessonReading[];
  /** Scrolls the readings into view, since the view above may fill the screen. */
  scrollOnMount?: boolean;
}

function Readings({ readings, scrollOnMount }: ReadingsProps): ReactNode {
  const text = useText("learn");
  const formatAs = useNotation();
  const row = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (scrollOnMount) row.current?.scrollIntoView({ block: "nearest" });
  }, [scrollOnMount]);
  return (
    <div ref={row} className={styles.readings}>
      {readings.map(({ id, notation, value, terms = [] }) => (
        <Figure key={id} label={text(`readings.${id}`)} terms={terms}>
          {notation === "money" || notation === "result" ? (
            <Money value={dec(value)} signed={notation === "result"} />
          ) : (
            formatAs(notation, value)
          )}
        </Figure>
      ))}
    </div>
  );
}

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
