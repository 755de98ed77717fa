import { RotateCcw } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { useTranslation } from "react-i18next";
import { isPlayed, isSet, solved } from "../../../course/lessons/judge.ts";
import type { Experiment } from "../../../course/lessons/lesson.ts";
import { Button, IconButton } from "../../../ui/controls/button.tsx";
import { GlossedText } from "../../../ui/glossary/glossed-text.tsx";
import { Note } from "../../../ui/layout/layout.tsx";
import { Bench } from "./bench.tsx";
import { Choices } from "./choices.tsx";
import { KeyButton } from "./key-button.tsx";
import styles from "./lesson.module.css";
import { useLessonText } from "./lesson-text.ts";
import { OnwardBar } from "./onward-bar.tsx";
import { StepHeading } from "./step-heading.tsx";
import { Verdict } from "./verdict.tsx";

/** A slider that only sweeps past the goal stays on it for less than this. */
const DWELL_MS = 700;

/** Whether the goal is met, or has been rested on: the learner may then play on without losing it. */
function useReached(atGoal: boolean): boolean {
  const [rested, setRested] = useState(false);
  useEffect(() => {
    if (!atGoal) return;
    const timer = setTimeout(setRested, DWELL_MS, true);
    return () => clearTimeout(timer);
  }, [atGoal]);
  return atGoal || rested;
}

/** Predict, try, explain. The prediction is judged only after the learner has seen for themselves. */
export function ExperimentStep({ step, onDone }: { step: Experiment; onDone(): void }): ReactNode {
  const { t } = useTranslation("learn");
  const { say } = useLessonText(`steps.${step.id}.`);
  const [prediction, setPrediction] = useState<string>();
  const [scene, setScene] = useState(step.scene);
  const [shown, setShown] = useState(false);
  const [tried, setTried] = useState<string[]>();
  const phase = prediction === undefined ? "predict" : tried ? "explain" : "try";
  const isInPlace = isSet(step, scene);
  const atGoal = phase === "try" && isInPlace && isPlayed(scene);
  const reached = useReached(atGoal);

  function showMe(): void {
    setShown(true);
    setScene(solved(step));
  }

  function explain(): void {
    // The words that follow describe the goal, so the view goes back to it.
    if (!isInPlace) setScene(solved(step));
    setTried([]);
  }

  return (
    <div className={styles.experiment} data-phase={phase}>
      <div className={styles.talk}>
        <StepHeading
          phase={t(`lesson.phases.${phase}`)}
          title={say("title")}
          wantsRoom={phase !== "predict"}
        />
        {prediction === undefined ? (
          <>
            <p>
              <GlossedText>{say("setup")}</GlossedText>
            </p>
            <Choices step={step.id} kind="predictions" onChoose={setPrediction} />
            <Note>{t("lesson.noScore")}</Note>
          </>
        ) : tried ? (
          <>
            <Verdict step={step.id} prediction={prediction} />
            <Choices
              step={step.id}
              kind="reasons"
              tried={tried}
              onChoose={(name) => setTried([...tried, name])}
            />
          </>
        ) : (
          <>
            <p className={styles.noted}>
              {t("lesson.predicted", { choice: say(`predictions.${prediction}.label`) })}
            </p>
            <p className={styles.task}>{say("task")}</p>
          </>
        )}
      </div>
      <Bench step={step} scene={scene} phase={phase} onMove={setScene} />
      {phase === "try" && (
        <OnwardBar
          ready={reached}
          news={atGoal ? t("lesson.reached") : undefined}
          takesFocus={shown && atGoal}
          onNext={explain}
        >
          <KeyButton scene={scene} />
          <IconButton label={t("lesson.reset")} icon={RotateCcw} onClick={() => setScene(step.scene)} />
          {!isInPlace && (
            <Button variant="quiet" onClick={showMe}>
              {t("lesson.showMe")}
            </Button>
          )}
          {isInPlace && !atGoal && <Note>{t("lesson.play")}</Note>}
        </OnwardBar>
      )}
      {tried && <OnwardBar ready={tried.includes("right")} onNext={onDone} />}
    </div>
  );
}
