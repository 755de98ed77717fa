import { RotateCcw } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { useTranslation } from "react-i18next";
import { isPlayed, meetsGoal, solved } from "../../../course/lessons/checks.ts";
import type { Experiment } from "../../../course/lessons/lesson.ts";
import { Button, IconButton } from "../../../ui/controls/button.tsx";
import { GlossaryText } from "../../../ui/glossary/glossary-text.tsx";
import { GlossedText } from "../../../ui/glossary/glossed-text.tsx";
import { Note } from "../../../ui/layout/layout.tsx";
import { ExperimentView } from "./experiment-view.tsx";
import { HelpButton } from "./help-button.tsx";
import styles from "./lesson.module.css";
import { useLessonText } from "./lesson-text.ts";
import { NextBar } from "./next-bar.tsx";
import { RuleNote } from "./rule-note.tsx";
import { StepChoices } from "./step-choices.tsx";
import { StepHeading } from "./step-heading.tsx";

/** How long the goal must hold, so that a slider sweeping past it does not count. */
const DWELL_MS = 700;

/** Whether the goal is met now, or was once held for `DWELL_MS`. */
function useReached(atGoal: boolean): boolean {
  const [held, setHeld] = useState(false);
  useEffect(() => {
    if (!atGoal) return;
    const timer = setTimeout(setHeld, DWELL_MS, true);
    return () => clearTimeout(timer);
  }, [atGoal]);
  return atGoal || held;
}

/** The actual outcome, after the reply to a wrong prediction if there was one. */
function PredictionResult({ step, prediction }: { step: string; prediction: string }): ReactNode {
  const { t } = useTranslation("learn");
  const { translate } = useLessonText(`steps.${step}.predictions.`);
  const right = prediction === "right";
  const entry = (name: string, heading: string): ReactNode => (
    <div data-outcome={name === "right" ? "right" : "wrong"}>
      <dt>
        {heading} {translate(`${name}.label`)}
      </dt>
      <dd>
        <GlossaryText>{translate(`${name}.reply`)}</GlossaryText>
        {name === "right" && <RuleNote step={step} kind="predictions" />}
      </dd>
    </div>
  );
  return (
    <dl className={styles.predictionResult}>
      {!right && entry(prediction, t("lesson.youSaid"))}
      {entry("right", t(right ? "lesson.youWereRight" : "lesson.inFact"))}
    </dl>
  );
}

/** Runs the predict, try and explain phases. The prediction's result is shown only in the last. */
export function ExperimentStep({ step, onDone }: { step: Experiment; onDone(): void }): ReactNode {
  const { t } = useTranslation("learn");
  const { translate } = useLessonText(`steps.${step.id}.`);
  const [prediction, setPrediction] = useState<string>();
  const [state, setState] = useState(step.state);
  const [shown, setShown] = useState(false);
  const [tried, setTried] = useState<string[]>();
  const phase = prediction === undefined ? "predict" : tried ? "explain" : "try";
  const controlsAtGoal = meetsGoal(step, state);
  const atGoal = phase === "try" && controlsAtGoal && isPlayed(state);
  const reached = useReached(atGoal);

  function showMe(): void {
    setShown(true);
    setState(solved(step));
  }

  function explain(): void {
    // The explanation describes the goal state, so the view returns to it.
    if (!controlsAtGoal) setState(solved(step));
    setTried([]);
  }

  return (
    <div className={styles.experiment} data-phase={phase}>
      <div className={styles.instructions}>
        <StepHeading
          phase={t(`lesson.phases.${phase}`)}
          title={translate("title")}
          scrollToTop={phase !== "predict"}
        />
        {prediction === undefined ? (
          <>
            <p>
              <GlossedText>{translate("setup")}</GlossedText>
            </p>
            <StepChoices step={step.id} kind="predictions" onChoose={setPrediction} />
            <Note>{t("lesson.noScore")}</Note>
          </>
        ) : tried ? (
          <>
            <PredictionResult step={step.id} prediction={prediction} />
            <StepChoices
              step={step.id}
              kind="reasons"
              tried={tried}
              onChoose={(name) => setTried([...tried, name])}
            />
          </>
        ) : (
          <>
            <p className={styles.prediction}>
              {t("lesson.predicted", { choice: translate(`predictions.${prediction}.label`) })}
            </p>
            <p className={styles.task}>{translate("task")}</p>
          </>
        )}
      </div>
      <ExperimentView step={step} state={state} phase={phase} onChange={setState} />
      {phase === "try" && (
        <NextBar
          ready={reached}
          status={atGoal ? t("lesson.reached") : undefined}
          takesFocus={shown && atGoal}
          onNext={explain}
        >
          <HelpButton state={state} />
          <IconButton label={t("lesson.reset")} icon={RotateCcw} onClick={() => setState(step.state)} />
          {!controlsAtGoal && (
            <Button variant="quiet" onClick={showMe}>
              {t("lesson.showMe")}
            </Button>
          )}
          {controlsAtGoal && !atGoal && <Note>{t("lesson.play")}</Note>}
        </NextBar>
      )}
      {tried && <NextBar ready={tried.includes("right")} onNext={onDone} />}
    </div>
  );
}
