import { Printer } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { bySkill, countCorrect, gradeAnswers, scoreOf } from "../../../course/assignments/grades.ts";
import type { SeededQuestion } from "../../../course/exercises/generate.ts";
import type { Sitting } from "../../../course/progress/progress.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Note, Row, Section, Stack } from "../../../ui/layout/layout.tsx";
import { GradeList } from "./grade-list.tsx";
import styles from "./progress.module.css";
import { ScoreRing } from "./score-ring.tsx";
import { SkillScores } from "./skill-scores.tsx";

interface SittingReportProps {
  sitting: Sitting;
  questions: readonly SeededQuestion[];
  passMark: number;
  focusOnMount: boolean;
  /** Actions shown beside the print button. */
  children?: ReactNode;
}

/** A finished sitting's result. The questions are listed on screen but not in print. */
export function SittingReport({
  sitting,
  questions,
  passMark,
  focusOnMount,
  children,
}: SittingReportProps): ReactNode {
  const { t } = useTranslation("exercises");
  const format = useFormat();
  const grades = useMemo(() => gradeAnswers(questions, sitting.answers), [questions, sitting.answers]);
  const correct = countCorrect(grades);
  const score = scoreOf(correct);
  const { name, finished, attempt, best = score } = sitting;
  return (
    <Stack gap={4}>
      <ScoreRing
        fraction={score / 100}
        figure={format.number(score)}
        title={t(score >= passMark ? "report.passed" : "report.failed")}
        focusOnMount={focusOnMount}
      >
        {t("report.summary", { ...correct, score, passMark })}
      </ScoreRing>
      <p className={styles.details}>
        {name && <bdi>{name}</bdi>}
        {finished && <span>{format.longDate(finished)}</span>}
        <span>{t("sitting.attempt", { attempt })}</span>
        {best > score && <span>{t("sitting.best", { score: best })}</span>}
      </p>
      <Row className="screen-only">
        {children}
        <Button icon={Printer} onClick={() => print()}>
          {t("report.print")}
        </Button>
      </Row>
      <SkillScores counts={bySkill(grades)} />
      <Note>{t("report.notProctored")}</Note>
      <div className="screen-only">
        <Section title={t("report.questions")}>
          <GradeList grades={grades} withLinks />
        </Section>
      </div>
    </Stack>
  );
}
