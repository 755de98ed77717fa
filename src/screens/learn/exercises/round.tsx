import { Check, Flame, RotateCw, X } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { create } from "zustand";
import { deal, type Question } from "../../../course/exercises/deal.ts";
import { Button, ButtonLink } from "../../../ui/controls/button.tsx";
import { Row, Stack } from "../../../ui/layout/layout.tsx";
import { ScoreRing } from "../progress/score-ring.tsx";
import { useImmersion } from "../use-immersion.ts";
import { PracticeCard } from "./practice-card.tsx";
import styles from "./round.module.css";
import { Trail } from "./trail.tsx";
import { usePhrase, wording } from "./use-phrase.ts";

interface Played {
  id: string;
  at: number;
  /** By question: whether the first try was right. */
  tries: boolean[];
  /** Right first tries in a row, through all of this visit's rounds. */
  streak: number;
}

/** Outlives the page, so that a look at a lesson or the builder does not lose the round. */
const usePlayed = create<Played>(() => ({ id: "", at: 0, tries: [], streak: 0 }));

interface RoundProps {
  questions: readonly Question[];
  /** Starts another round, where there is one to play. */
  onAgain?(): void;
}

export function Round({ questions, onAgain }: RoundProps): ReactNode {
  const { t } = useTranslation("exercises");
  const say = usePhrase();
  useImmersion();
  const exercises = useMemo(() => questions.map(deal), [questions]);
  const id = JSON.stringify(questions);
  const played = usePlayed();
  const { at, tries, streak } = played.id === id ? played : { at: 0, tries: [], streak: played.streak };
  const exercise = exercises[at];

  function tried(right: boolean): void {
    if (tries.length === at)
      usePlayed.setState({ id, at, tries: [...tries, right], streak: right ? streak + 1 : 0 });
  }

  if (!exercise) {
    const right = tries.filter(Boolean).length;
    const praise = right === tries.length ? "perfect" : right * 2 > tries.length ? "good" : "practise";
    return (
      <Stack gap={4}>
        <ScoreRing
          share={right / tries.length}
          figure={t("round.share", { right, of: tries.length })}
          title={t(`round.${praise}`)}
          arrives
        >
          {t("round.firstTries")}
        </ScoreRing>
        <ul className={styles.recap}>
          {exercises.map((each, index) => (
            <li key={index} data-right={tries[index]}>
              {tries[index] ? <Check size={18} aria-hidden /> : <X size={18} aria-hidden />}
              {wording(say, each, "title")}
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
      <Trail
        at={at}
        stones={exercises.map((_, index) =>
          index >= tries.length ? undefined : tries[index] ? "right" : "wrong",
        )}
      >
        {streak > 1 && (
          <span key={streak} className={styles.streak}>
            <Flame size={16} aria-hidden />
            {t("round.streak", { streak })}
          </span>
        )}
      </Trail>
      <PracticeCard
        key={`${id} ${at}`}
        exercise={exercise}
        arrives={at > 0}
        onTried={tried}
        next={{
          label: t(at + 1 < exercises.length ? "actions.next" : "actions.finish"),
          onClick: () => usePlayed.setState({ at: at + 1 }),
        }}
      />
    </Stack>
  );
}
