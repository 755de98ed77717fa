import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { RULEBOOKS } from "../../engine/rules/index.ts";
import { useFormat } from "../../ui/i18n/use-format.ts";
import { useText } from "../../ui/i18n/use-text.ts";
import { Note, Section, Stack } from "../../ui/layout/layout.tsx";
import { Holidays } from "./holidays.tsx";
import styles from "./rules.module.css";

const CONFIDENCES = ["N", "B", "U", "C"] as const;
const TEXTS = [
  "tse-questions",
  "tse-exercise-1395",
  "tse-listing-1401",
  "tse-listing-1403",
  "ime-saffron-notice",
] as const;

export function SourcesTab(): ReactNode {
  const { t } = useTranslation("rules");
  const common = useText("common");
  const format = useFormat();
  const rulebooksCiting = (source: (typeof TEXTS)[number]): string =>
    format.list(
      RULEBOOKS.filter((rules) => rules.sources.includes(source)).map(({ id }) =>
        common(`rulebook.names.${id}`),
      ),
    );
  return (
    <Stack gap={5}>
      <Section title={t("sources.marks")} lead={t("sources.marksLead")}>
        <dl className={styles.entries}>
          {CONFIDENCES.map((confidence) => (
            <div key={confidence}>
              <dt>{common(`confidence.${confidence}`)}</dt>
              <dd>{t(`sources.confidence.${confidence}`)}</dd>
            </div>
          ))}
        </dl>
      </Section>
      <Section title={t("sources.texts")}>
        <dl className={styles.entries}>
          {TEXTS.map((source) => (
            <div key={source}>
              <dt>{common(`source.${source}`)}</dt>
              <dd>
                {t(`sources.text.${source}`)}
                <Note>{t("sources.behind", { names: rulebooksCiting(source) })}</Note>
              </dd>
            </div>
          ))}
        </dl>
      </Section>
      <Holidays />
    </Stack>
  );
}
