import { BookOpenText, ChartSpline, Play } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Exercise, Verdict } from "../../../course/exercises/problem.ts";
import { nameOf } from "../../../course/exercises/scenarios.ts";
import type { ExpiryScenario } from "../../../engine/clearing/index.ts";
import { writeExpiry } from "../../../formats/documents/expiry.ts";
import { writeStrategy } from "../../../formats/documents/strategy.ts";
import { linkTo } from "../../../platform/links/links.ts";
import { ButtonLink } from "../../../ui/controls/button.tsx";
import { Explanation } from "../../../ui/explanation/explanation.tsx";
import { GlossedText } from "../../../ui/glossary/glossed-text.tsx";
import { useText } from "../../../ui/i18n/use-text.ts";
import { Disclosure } from "../../../ui/layout/disclosure.tsx";
import { Row, Stack } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { BuildView } from "../../builder/index.ts";
import { useAnswerText } from "./use-answer-text.ts";
import { type PhraseTranslator, usePhrase, wording } from "./use-phrase.ts";

const CHART = ["chart"] as const;

/** Localises the parties' names in a built-in exercise. A teacher's scenario keeps its own. */
function withPartyNames(
  scenario: ExpiryScenario,
  { lesson }: Exercise,
  translate: PhraseTranslator,
): ExpiryScenario {
  if (!lesson) return scenario;
  return {
    ...scenario,
    accounts: scenario.accounts.map((party) => ({ ...party, name: translate(nameOf(party.id)) })),
  };
}

/** The verdict, with the mistake's explanation if one was diagnosed. */
export function Feedback({ verdict }: { verdict: Verdict }): ReactNode {
  const { t } = useTranslation("exercises");
  const text = useText("exercises");
  return (
    <Notice tone={verdict.right ? "good" : "error"}>
      <strong>{t(verdict.right ? "verdict.right" : "verdict.wrong")}</strong>{" "}
      {verdict.mistake && <GlossedText>{text(`mistakes.${verdict.mistake}`)}</GlossedText>}
    </Notice>
  );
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
  /** Whether the calculation starts expanded, as it does after giving up. */
  expanded: boolean;
  /** Whether to show links to other screens. */
  withLinks?: boolean;
}

/** Explains the answer with a sentence, the engine's calculation and a chart. */
export function Solution({ exercise, expanded, withLinks }: SolutionProps): ReactNode {
  const { t } = useTranslation("exercises");
  const translate = usePhrase();
  const { payoffChart, working, scenario, lesson } = exercise;
  return (
    <Stack gap={2}>
      <p>
        <GlossedText>{wording(translate, exercise, "solution")}</GlossedText>
      </p>
      <div>
        {working && (
          <Disclosure title={t("solution.working")} defaultOpen={expanded}>
            <Explanation term={working} />
          </Disclosure>
        )}
        {payoffChart && (
          <Disclosure title={t("solution.chart")}>
            <BuildView
              document={payoffChart.strategy}
              parts={CHART}
              cursor={payoffChart.price ? Number(payoffChart.price) : undefined}
            />
          </Disclosure>
        )}
      </div>
      {withLinks && (
        <Row gap={1} className="screen-only">
          {lesson && (
            <ButtonLink variant="quiet" icon={BookOpenText} to={`/learn/${lesson}`}>
              {t("solution.lesson")}
            </ButtonLink>
          )}
          {payoffChart && (
            <ButtonLink variant="quiet" icon={ChartSpline} to={linkTo(writeStrategy(payoffChart.strategy))}>
              {t("solution.build")}
            </ButtonLink>
          )}
          {scenario && (
            <ButtonLink
              variant="quiet"
              icon={Play}
              to={linkTo(writeExpiry(withPartyNames(scenario, exercise, translate)))}
            >
              {t("solution.play")}
            </ButtonLink>
          )}
        </Row>
      )}
    </Stack>
  );
}
