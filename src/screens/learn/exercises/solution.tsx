import { BookOpenText, ChartSpline, Play } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Exercise } from "../../../course/exercises/problem.ts";
import { nameOf } from "../../../course/exercises/scenes.ts";
import type { ExpiryScenario } from "../../../engine/clearing/index.ts";
import { linkTo } from "../../../platform/links/links.ts";
import { ButtonLink } from "../../../ui/controls/button.tsx";
import { Explanation } from "../../../ui/explanation/explanation.tsx";
import { GlossedText } from "../../../ui/glossary/glossed-text.tsx";
import { Disclosure } from "../../../ui/layout/disclosure.tsx";
import { Row, Stack } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { BuildView } from "../../builder/index.ts";
import { useAnswerText } from "./use-answer-text.ts";
import { type Say, usePhrase, wording } from "./use-phrase.ts";

const CHART = ["chart"] as const;

/** The exercises' own people get their names; a teacher's scenario has its own. */
function cast(scene: ExpiryScenario, { lesson }: Exercise, say: Say): ExpiryScenario {
  if (!lesson) return scene;
  return { ...scene, accounts: scene.accounts.map((party) => ({ ...party, name: say(nameOf(party.id)) })) };
}

export function RightAnswer({ exercise }: { exercise: Exercise }): ReactNode {
  const { t } = useTranslation("exercises");
  const answerText = useAnswerText();
  return (
    <Notice>
      <strong>{t("answer.right")}</strong> {answerText(exercise.task, exercise.right)}
    </Notice>
  );
}

interface SolutionProps {
  exercise: Exercise;
  /** Whether the working is unfolded at first, as it is for a learner who did not find it. */
  unfolded: boolean;
  /** Whether it offers ways to other screens. */
  onward?: boolean;
}

/** Why the answer is what it is: in a sentence, on the chart, and in the engine's own working. */
export function Solution({ exercise, unfolded, onward }: SolutionProps): ReactNode {
  const { t } = useTranslation("exercises");
  const say = usePhrase();
  const { picture, working, scene, lesson } = exercise;
  return (
    <Stack gap={2}>
      <p>
        <GlossedText>{wording(say, exercise, "solution")}</GlossedText>
      </p>
      <div>
        {working && (
          <Disclosure title={t("solution.working")} defaultOpen={unfolded}>
            <Explanation term={working} />
          </Disclosure>
        )}
        {picture && (
          <Disclosure title={t("solution.chart")}>
            <BuildView
              document={picture.strategy}
              parts={CHART}
              cursor={picture.price ? Number(picture.price) : undefined}
            />
          </Disclosure>
        )}
      </div>
      {onward && (
        <Row gap={1} className="screen-only">
          {lesson && (
            <ButtonLink variant="quiet" icon={BookOpenText} to={`/learn/${lesson}`}>
              {t("solution.lesson")}
            </ButtonLink>
          )}
          {picture && (
            <ButtonLink variant="quiet" icon={ChartSpline} to={linkTo(picture.strategy)}>
              {t("solution.build")}
            </ButtonLink>
          )}
          {scene && (
            <ButtonLink variant="quiet" icon={Play} to={linkTo(cast(scene, exercise, say))}>
              {t("solution.play")}
            </ButtonLink>
          )}
        </Row>
      )}
    </Stack>
  );
}
