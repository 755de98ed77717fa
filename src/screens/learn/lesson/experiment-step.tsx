import { RotateCcw } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { isPlayed, isSet, solved } from "../../../course/lessons/judge.ts";
import type { Experiment } from "../../../course/lessons/lesson.ts";
import type { Scene } from "../../../course/lessons/scene.ts";
import { Button, IconButton } from "../../../ui/controls/button.tsx";
import { GlossaryText } from "../../../ui/glossary/glossary-text.tsx";
import { Note } from "../../../ui/layout/layout.tsx";
import { Bench } from "./bench.tsx";
import { Choices } from "./choices.tsx";
import styles from "./lesson.module.css";
import { useLessonText } from "./lesson-text.ts";
import { OnwardBar } from "./onward-bar.tsx";
import { StepHeading } from "./step-heading.tsx";
import { Verdict } from "./verdict.tsx";

/** Predict, try, explain. The prediction is judged only after the learner has seen for themselves. */
export function ExperimentStep({ step, onDone }: { step: Experiment; onDone(): void }): ReactNode {
  const { t } = useTranslation("learn");
  const { say } = useLessonText(`steps.${step.id}.`);
  const [prediction, setPrediction] = useState<string>();
  const [scene, setScene] = useState(step.scene);
  // Once reached, the goal stays reached, so that the learner can go on playing.
  const [reached, setReached] = useState(false);
  const [shown, setShown] = useState(false);
  const [tried, setTried] = useState<string[]>();
  const phase = prediction === undefined ? "predict" : tried ? "explain" : "try";

  function move(next: Scene): void {
    setScene(next);
    if (phase === "try" && isSet(step, next) && isPlayed(next)) setReached(true);
  }

  function showMe(): void {
    setShown(true);
    move(solved(step));
  }

  function explain(): void {
    // The words that follow describe the goal, so the view goes back to it.
    if (!isSet(step, scene)) setScene(solved(step));
    setTried([]);
  }

  return (
    <div className={styles.experiment} data-phase={phase}>
      <div className={styles.talk}>
        <StepHeading phase={t(`lesson.phases.${phase}`)} title={say("title")} />
        {prediction === undefined ? (
          <>
            <p>
              <GlossaryText>{say("setup")}</GlossaryText>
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
            <p className={styles.task}>{say("task")}</p>
            <p className={styles.noted}>
              {t("lesson.predicted", { choice: say(`predictions.${prediction}.label`) })}
            </p>
          </>
        )}
      </div>
      <Bench step={step} scene={scene} locked={phase === "predict"} onMove={move} />
      {phase === "try" && (
        <OnwardBar ready={reached} news={t("lesson.reached")} takesFocus={shown} onNext={explain}>
          <IconButton label={t("lesson.reset")} icon={RotateCcw} onClick={() => setScene(step.scene)} />
          {isSet(step, scene) ? (
            <Note>{t("lesson.play")}</Note>
          ) : (
            <Button variant="quiet" onClick={showMe}>
              {t("lesson.showMe")}
            </Button>
          )}
        </OnwardBar>
      )}
      {tried && <OnwardBar ready={tried.includes("right")} onNext={onDone} />}
    </div>
  );
}
