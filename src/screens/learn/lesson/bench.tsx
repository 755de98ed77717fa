import { EyeOff } from "lucide-react";
import { type ReactNode, Suspense } from "react";
import { useTranslation } from "react-i18next";
import { isPlayed } from "../../../course/lessons/judge.ts";
import type { Experiment } from "../../../course/lessons/lesson.ts";
import type { Scene } from "../../../course/lessons/scene.ts";
import { Loading } from "../../../ui/layout/loading.tsx";
import styles from "./bench.module.css";
import { Knob } from "./knob.tsx";
import { Readings } from "./readings.tsx";
import { Stage } from "./stage/stage.tsx";

interface BenchProps {
  step: Experiment;
  scene: Scene;
  /** Nothing moves until a prediction is made. */
  locked: boolean;
  onMove(scene: Scene): void;
}

/** The real view, with the few controls and figures that this experiment is about. */
export function Bench({ step, scene, locked, onMove }: BenchProps): ReactNode {
  const { t } = useTranslation("learn");
  if (locked && !step.open) {
    return (
      <p className={styles.veil}>
        <EyeOff size={28} strokeWidth={1.5} aria-hidden />
        {t("lesson.veiled")}
      </p>
    );
  }
  const own = locked ? [] : step.controls.filter((control) => !control.inView);
  const knobs = own.length > 0 && (
    <div className={styles.knobs}>
      {own.map((control) => (
        <Knob key={control.id} control={control} scene={scene} onMove={onMove} />
      ))}
    </div>
  );
  const readings = !locked && isPlayed(scene) && step.watch && <Readings readings={step.watch(scene)} />;
  // A chart goes above the hand that moves it. The other views are tall, and are set up before they are read.
  const chart = scene.view === "build";
  return (
    <div className={styles.bench}>
      {!chart && knobs}
      <Suspense fallback={<Loading />}>
        <Stage scene={scene} controls={locked ? [] : step.controls} onMove={onMove} />
      </Suspense>
      {chart && knobs}
      {readings}
    </div>
  );
}
