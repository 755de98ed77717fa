import { Check, Flame, RotateCw, X } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { create } from "zustand";
import type { SeededQuestion } from "../../../course/exercises/generate.ts";
import { Button, ButtonLink } from "../../../ui/controls/button.tsx";
import { Row, Stack } from "../../../ui/layout/layout.tsx";
import { ScoreRing } from "../progress/score-ring.tsx";
import { useHiddenBottomBar } from "../use-hidden-bottom-bar.ts";
import { PracticeCard } from "./practice-card.tsx";
import { QuestionProgress } from "./question-progress.tsx";
import styles from "./round.module.css";
import { useExercises } from "./use-exercises.ts";
import { usePhrase, wording } from "./use-phrase.ts";

interface RoundState {
  id: string;
  at: number;
  /** By question: whether the first try was right. */
  tries: boolean[];
  /** Consecutive right first tries, across this visit's rounds. */
  streak: number;
}

/** A module-level store, so that visiting a lesson or the builder does not lose the round. */
const useRoundState = create<RoundState>(() => ({ id: "", at: 0, tries: [], streak: 0 }));

interface RoundProps {
  questions: readonly SeededQuestion[];
  /** Starts another round, if one is available. */
  onAgain?(): void;
}

export function Round({ questions, onAgain }: RoundProps): ReactNode {
  const { t } = useTranslation("exercises");
  const translate = usePhrase();
  useHiddenBottomBar();
  const exercises = useExercises(questions);
  const id = JSON.stringify(questions);
  const saved = useRoundState();
  const { at, tries, streak } = saved.id === id ? saved : { at: 0, tries: [], streak: saved.streak };
  const exercise = exercises[at];

  function tried(right: boolean): void {
    if (tries.length === at)
      useRoundState.setState({ id, at, tries: [...tries, right], streak: right ? streak + 1 : 0 });
  }

  if (!exercise) {
    const right = tries.filter(Boolean).length;
    const praise = right === tries.length ? "perfect" : right * 2 > tries.length ? "good" : "practise";
    return (
      <Stack gap={4}>
        <ScoreRing
          fraction={right / tries.length}
          figure={t("round.share", { right, of: tries.length })}
          title={t(`round.${praise}`)}
          focusOnMount
        >
          {t("round.firstTries")}
        </ScoreRing>
        <ul className={styles.recap}>
          {exercises.map((each, index) => (
            <li key={index} data-right={tries[index]}>
              {tries[index] ? <Check size={18} aria-hidden /> : <X size={18} aria-hidden />}
              {wording(translate, each, "title")}
              <span className="visually-hidden">{t(tries[index] ? "verdict.right" : "verdict.wrong")}</span>
            </li>
          ))}
        </ul>
        <Row>
          {onAgain && (
            <Button variant="primary" icon={RotateCw} onClick={onAgain}>
              {t("round.again")}
            </Button>
          )}
          <ButtonLink to="/learn/practice">{t("round.skills")}</ButtonLink>
        </Row>
      </Stack>
    );
  }

  return (
    <Stack>
      <QuestionProgress
        at={at}
        statuses={exercises.map((_, index) =>
          index >= tries.length ? undefined : tries[index] ? "right" : "wrong",
        )}
      >
        {streak > 1 && (
          <span key={streak} className={styles.streak}>
            <Flame size={16} aria-hidden />
            {t("round.streak", { streak })}
          </span>
        )}
      </QuestionProgress>
      <PracticeCard
        key={`${id} ${at}`}
        exercise={exercise}
        focusOnMount={at > 0}
        onTried={tried}
        next={{
          label: t(at + 1 < exercises.length ? "actions.next" : "actions.finish"),
          onClick: () => useRoundState.setState({ at: at + 1 }),
        }}
      />
    </Stack>
  );
}
