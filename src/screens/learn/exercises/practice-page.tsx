import { Shuffle } from "lucide-react";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import { EXERCISE_KINDS, type ExerciseKind, kindsOf, SKILLS } from "../../../course/exercises/catalogue.ts";
import { roundOf } from "../../../course/exercises/rounds.ts";
import { dueSkills } from "../../../course/progress/progress.ts";
import { setParams, useParam } from "../../../platform/links/location.ts";
import { today } from "../../../platform/today.ts";
import { ButtonLink } from "../../../ui/controls/button.tsx";
import { useText } from "../../../ui/i18n/use-text.ts";
import { Row } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { CoursePage } from "../progress/course-page.tsx";
import { SkillList } from "../progress/skill-list.tsx";
import { useProgress } from "../progress/store.ts";
import { newSeed } from "./new-seed.ts";
import { Round } from "./round.tsx";
import { NEWEST_IN_LINK, useLinkedVersion } from "./use-exercises.ts";

/** The seed is in the URL, so that the back button and shared links give the same questions. */
function useSeed(): number {
  const linked = useParam("seed");
  const [fresh] = useState(newSeed);
  const isGiven = /^\d{1,10}$/.test(linked ?? "");
  useEffect(() => {
    if (!isGiven) setParams({ seed: String(fresh) });
  }, [isGiven, fresh]);
  return isGiven ? Number(linked) : fresh;
}

/** `of` is a comma-separated list of skills or kinds. */
function poolsOf(of: string): (readonly ExerciseKind[])[] {
  return of.split(",").flatMap((name) => {
    const skill = SKILLS.find((each) => each === name);
    const kinds = skill ? kindsOf(skill) : EXERCISE_KINDS.filter((kind) => name === "all" || kind === name);
    return kinds.length > 0 ? [kinds] : [];
  });
}

function SeededRound({ of, onAgain }: { of: string; onAgain?(): void }): ReactNode {
  const version = useLinkedVersion("seed");
  const seed = useSeed();
  const questions = useMemo(() => roundOf(poolsOf(of), { seed, version }), [of, seed, version]);
  return <Round questions={questions} onAgain={onAgain} />;
}

export function PracticeHome(): ReactNode {
  const { t } = useTranslation("exercises");
  const text = useText("exercises");
  const of = useParam("of") ?? "";
  if (poolsOf(of).length > 0) {
    const title = SKILLS.some((skill) => skill === of)
      ? text(`skills.${of}`)
      : EXERCISE_KINDS.some((kind) => kind === of)
        ? text(`kinds.${of}.title`)
        : t("practice.mixed");
    return (
      <CoursePage title={title} back="/learn/practice">
        <SeededRound
          key={of}
          of={of}
          onAgain={() => setParams({ seed: String(newSeed()), ...NEWEST_IN_LINK })}
        />
      </CoursePage>
    );
  }
  return (
    <CoursePage title={t("practice.title")} lead={t("practice.lead")}>
      <Row>
        <ButtonLink variant="primary" icon={Shuffle} to="/learn/practice?of=all">
          {t("practice.mixed")}
        </ButtonLink>
        <ButtonLink to="/learn/review">{t("review.title")}</ButtonLink>
      </Row>
      <SkillList />
    </CoursePage>
  );
}

export function ReviewPage(): ReactNode {
  const { t } = useTranslation("exercises");
  const due = dueSkills(useProgress(), today()).join();
  // The skills are pinned in the URL, since answering changes which are due.
  const of = useParam("of") ?? due;
  const hasRound = poolsOf(of).length > 0;
  useEffect(() => {
    if (hasRound) setParams({ of });
  }, [hasRound, of]);
  return (
    <CoursePage title={t("review.title")} back="/learn/practice">
      {hasRound ? (
        <SeededRound
          of={of}
          onAgain={due ? () => setParams({ of: due, seed: String(newSeed()), ...NEWEST_IN_LINK }) : undefined}
        />
      ) : (
        <>
          <Notice tone="good">{t("review.nothing")}</Notice>
          <Row>
            <ButtonLink variant="primary" to="/learn/practice">
              {t("practice.title")}
            </ButtonLink>
          </Row>
        </>
      )}
    </CoursePage>
  );
}
