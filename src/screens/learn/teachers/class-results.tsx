import { Download, Printer } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { type Assignment, questionCount } from "../../../course/assignments/assignment.ts";
import type { ClassTable, RegradedFile } from "../../../course/assignments/class-table.ts";
import { scoreOf } from "../../../course/assignments/grades.ts";
import { CSV_TYPE, toCsv } from "../../../formats/csv.ts";
import { download } from "../../../platform/download.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useText } from "../../../ui/i18n/use-text.ts";
import { Note, Section } from "../../../ui/layout/layout.tsx";
import { Sheet } from "../../../ui/layout/sheet.tsx";
import { Table } from "../../../ui/layout/table.tsx";
import { GradeList } from "../progress/grade-list.tsx";
import { MistakeList, SkillScores } from "../progress/skill-scores.tsx";
import { fileName } from "./file-name.ts";
import styles from "./teachers.module.css";

/** The class by learner and by skill, with its commonest mistakes. */
export function ClassResults({
  assignment,
  table,
}: {
  assignment: Assignment;
  table: ClassTable;
}): ReactNode {
  const { t } = useTranslation("teachers");
  const exercises = useText("exercises");
  const format = useFormat();
  const [opened, setOpened] = useState<RegradedFile>();
  const { rows, average, passed, mistakes } = table;
  const title = assignment.title || t("untitled");
  const skills = [...table.skills.keys()];
  const isScored = questionCount(assignment) > 0;
  const hasLessons = assignment.lessons.length > 0;
  const columns = [
    ...(["name", "score", "standing", "lessons", "attempt", "date"] as const).map((column) =>
      t(`class.columns.${column}`),
    ),
    ...skills.map((skill) => exercises(`skills.${skill}`)),
  ];
  // The CSV keeps every column, so that the files of several assignments line up.
  const shown = columns.filter((column) => hasLessons || column !== t("class.columns.lessons"));

  // The CSV holds plain numbers, since a spreadsheet reads "3/4" as a date.
  function saveCsv(): void {
    const lines = rows.map(({ result: { sitting, lessons }, ...row }) => [
      sitting.name,
      isScored ? row.score : "",
      t(`class.standing.${row.status}`),
      lessons.length,
      sitting.attempt,
      sitting.finished ?? "",
      ...skills.map((skill) => scoreOf(row.skills.get(skill) ?? { right: 0, of: 0 })),
    ]);
    download(fileName([title], "csv"), toCsv([columns, ...lines]), CSV_TYPE);
  }

  return (
    <>
      <Section
        title={format.name(title)}
        lead={t(isScored ? "class.summary" : "class.summaryUnscored", {
          results: rows.length,
          passed,
          average,
          passMark: assignment.passMark,
        })}
        actions={
          <>
            <Button icon={Download} className="screen-only" onClick={saveCsv}>
              {t("class.csv")}
            </Button>
            <Button icon={Printer} className="screen-only" onClick={() => print()}>
              {t("worksheet.print")}
            </Button>
          </>
        }
      >
        <div className={styles.learners}>
          <Table caption={t("class.byLearner")} hideCaption columns={shown}>
            {rows.map((row, index) => {
              const { sitting, lessons } = row.result;
              return (
                <tr key={index} className={styles.learner}>
                  <th scope="row">
                    <Button variant="quiet" aria-haspopup="dialog" onClick={() => setOpened(row)}>
                      <bdi>{sitting.name || row.file}</bdi>
                    </Button>
                    {row.sameSeedAs !== undefined && <Note>{t("class.twin", { name: row.sameSeedAs })}</Note>}
                  </th>
                  <td>{isScored && format.number(row.score)}</td>
                  <td data-status={row.status}>{t(`class.standing.${row.status}`)}</td>
                  {hasLessons && (
                    <td>{t("editor.ticked", { ticked: lessons.length, of: assignment.lessons.length })}</td>
                  )}
                  <td>{format.number(sitting.attempt)}</td>
                  <td>{sitting.finished && format.date(sitting.finished)}</td>
                  {[...row.skills].map(([skill, correct]) => (
                    <td key={skill} data-weak={scoreOf(correct) < assignment.passMark || undefined}>
                      {exercises("round.share", { ...correct })}
                    </td>
                  ))}
                </tr>
              );
            })}
          </Table>
        </div>
      </Section>
      {isScored && (
        <div className={styles.columns}>
          <Section title={t("class.bySkill")}>
            <SkillScores counts={table.skills} />
          </Section>
          {mistakes.length > 0 && (
            <Section title={t("class.mistakes")} lead={t("class.mistakesLead")}>
              <MistakeList mistakes={mistakes} />
            </Section>
          )}
        </div>
      )}
      {opened && (
        <Sheet wide title={format.name(opened.result.sitting.name)} onClose={() => setOpened(undefined)}>
          <Note>{format.name(opened.file)}</Note>
          <GradeList grades={opened.grades} />
        </Sheet>
      )}
    </>
  );
}
