import { Printer } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { bySkill, marksOf, scoreOf, shareOf } from "../../../course/assignments/marks.ts";
import type { Question } from "../../../course/exercises/deal.ts";
import type { Sitting } from "../../../course/progress/progress.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Note, Row, Section, Stack } from "../../../ui/layout/layout.tsx";
import { MarkList } from "./mark-list.tsx";
import styles from "./progress.module.css";
import { ScoreRing } from "./score-ring.tsx";
import { SkillShares } from "./skill-shares.tsx";

interface SittingReportProps {
  sitting: Sitting;
  questions: readonly Question[];
  passMark: number;
  arrives: boolean;
  /** What to do with the result, beside printing it. */
  children?: ReactNode;
}

/** A finished sitting: on paper its result alone, and on screen each question as well. */
export function SittingReport({
  sitting,
  questions,
  passMark,
  arrives,
  children,
}: SittingReportProps): ReactNode {
  const { t } = useTranslation("exercises");
  const format = useFormat();
  const marks = useMemo(() => marksOf(questions, sitting.answers), [questions, sitting.answers]);
  const share = shareOf(marks);
  const score = scoreOf(share);
  const { name, finished, attempt, best = score } = sitting;
  return (
    <Stack gap={4}>
      <ScoreRing
        share={score / 100}
        figure={format.number(score)}
        title={t(score >= passMark ? "report.passed" : "report.failed")}
        arrives={arrives}
      >
        {t("report.summary", { ...share, score, passMark })}
      </ScoreRing>
      <p className={styles.particulars}>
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
      <SkillShares shares={bySkill(marks)} />
      <Note>{t("report.notProctored")}</Note>
      <div className="screen-only">
        <Section title={t("report.questions")}>
          <MarkList marks={marks} onward />
        </Section>
      </div>
    </Stack>
  );
}
