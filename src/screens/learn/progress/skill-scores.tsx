import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { CorrectCount } from "../../../course/assignments/grades.ts";
import type { Skill } from "../../../course/exercises/catalogue.ts";
import type { Mistake } from "../../../course/exercises/mistakes.ts";
import { useText } from "../../../ui/i18n/use-text.ts";
import { Table } from "../../../ui/layout/table.tsx";
import styles from "./progress.module.css";

const SHOWN_MISTAKES = 5;

export function SkillScores({ counts }: { counts: ReadonlyMap<Skill, CorrectCount> }): ReactNode {
  const { t } = useTranslation("exercises");
  const text = useText("exercises");
  return (
    <Table caption={t("report.bySkill")} hideCaption columns={[t("report.skill"), t("report.right")]}>
      {[...counts].map(([skill, correct]) => (
        <tr key={skill}>
          <th scope="row">{text(`skills.${skill}`)}</th>
          <td>
            <span className={styles.share}>
              <span aria-hidden className={styles.bar}>
                <span style={{ inlineSize: `${(100 * correct.right) / correct.of}%` }} />
              </span>
              {t("round.share", { ...correct })}
            </span>
          </td>
        </tr>
      ))}
    </Table>
  );
}

/** The commonest mistakes, with their explanations. */
export function MistakeList({ mistakes }: { mistakes: readonly [Mistake, number][] }): ReactNode {
  const { t } = useTranslation("exercises");
  const text = useText("exercises");
  return (
    <ul className={styles.mistakes}>
      {mistakes.slice(0, SHOWN_MISTAKES).map(([mistake, times]) => (
        <li key={mistake}>
          <strong>{t("progress.times", { times })}</strong> {text(`mistakes.${mistake}`)}
        </li>
      ))}
    </ul>
  );
}
