import { ChartLine, FileSpreadsheet, Table2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { LoadOptions } from "./load-options.tsx";
import styles from "./loading.module.css";
import type { Loader } from "./use-loader.ts";

const KINDS = [
  { id: "exchange", Icon: Table2 },
  { id: "table", Icon: FileSpreadsheet },
  { id: "history", Icon: ChartLine },
] as const;

/** The screen before anything is loaded. */
export function EmptyState({ loader }: { loader: Loader }): ReactNode {
  const { t } = useTranslation("market");
  return (
    <div className={styles.emptyState}>
      <section className={styles.loadCard}>
        <h2>{t("welcome.title")}</h2>
        <LoadOptions loader={loader} />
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
