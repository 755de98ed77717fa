import { EyeOff } from "lucide-react";
import { type ReactNode, Suspense, useEffect } from "react";
import { useTranslation } from "react-i18next";
import { isPlayed } from "../../../course/lessons/judge.ts";
import type { Experiment } from "../../../course/lessons/lesson.ts";
import type { Scene } from "../../../course/lessons/scene.ts";
import { Loading } from "../../../ui/layout/loading.tsx";
import styles from "./bench.module.css";
import { Knob } from "./knob.tsx";
import { Readings } from "./readings.tsx";
import { preloadStage, Stage } from "./stage/stage.tsx";

interface BenchProps {
  step: Experiment;
  scene: Scene;
  /** Nothing moves until a prediction is made. */
  phase: "predict" | "try" | "explain";
  onMove(scene: Scene): void;
}

/** The real view, with the few controls and figures that this experiment is about. */
export function Bench({ step, scene, phase, onMove }: BenchProps): ReactNode {
  const { t } = useTranslation("learn");
  const locked = phase === "predict";
  useEffect(() => preloadStage(scene.view), [scene.view]);
  if (locked && !step.open) {
    return (
      <p className={styles.veil}>
        <EyeOff size={28} strokeWidth={1.5} aria-hidden />
        {t("lesson.veiled")}
      </p>
    );
  }
  const controls = locked ? [] : step.controls;
  const own = controls.filter((control) => !control.inView);
  const knobs = own.length > 0 && (
    <div className={styles.knobs}>
      {own.map((control) => (
        <Knob key={control.id} control={control} scene={scene} onMove={onMove} />
      ))}
    </div>
  );
  // A view that plays steps is set up first, and read last. Any other is watched while a hand moves under it.
  const plays = scene.view === "expiry" || scene.view === "account";
  const watched = !locked && isPlayed(scene) ? step.watch?.(scene) : undefined;
  const readings = watched && (
    <Readings readings={watched} arrives={scene.view === "expiry" && phase === "try"} />
  );
  return (
    <div className={styles.bench} data-bench={phase} data-reads={watched?.map(({ id }) => id).join(" ")}>
      {plays && knobs}
      <Suspense fallback={<Loading />}>
        <Stage scene={scene} controls={controls} withTable={phase === "explain"} onMove={onMove} />
      </Suspense>
      {plays ? (
        readings
      ) : (
        <div className={styles.dock}>
          {readings}
          {knobs}
        </div>
      )}
    </div>
  );
}
