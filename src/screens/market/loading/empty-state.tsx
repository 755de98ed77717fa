import { ChartLine, FileSpreadsheet, FlaskConical, Table2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Button } from "../../../ui/controls/button.tsx";
import { LoadOptions, type LoadWays } from "./load-options.tsx";
import styles from "./loading.module.css";

const KINDS = [
  { id: "exchange", Icon: Table2 },
  { id: "table", Icon: FileSpreadsheet },
  { id: "history", Icon: ChartLine },
] as const;

/** The screen before anything is loaded. */
export function EmptyState({ onSample, ...ways }: LoadWays & { onSample(): void }): ReactNode {
  const { t } = useTranslation("market");
  return (
    <div className={styles.emptyState}>
      <section className={styles.sampleCard}>
        <h2>{t("sample.title")}</h2>
        <p>{t("sample.lead")}</p>
        <Button variant="primary" icon={FlaskConical} onClick={onSample}>
          {t("sample.open")}
        </Button>
      </section>
      <section className={styles.loadCard}>
        <h2>{t("welcome.title")}</h2>
        <LoadOptions {...ways} />
      </section>
      <section className={styles.kinds}>
        <h2>{t("welcome.kinds")}</h2>
        {KINDS.map(({ id, Icon }) => (
          <div key={id}>
            <Icon size={20} aria-hidden />
            <h3>{t(`welcome.${id}.title`)}</h3>
            <p>{t(`welcome.${id}.text`)}</p>
          </div>
        ))}
      </section>
    </div>
  );
}
