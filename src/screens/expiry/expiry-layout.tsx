import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { type ExpiryScenario, settlementSpan } from "../../engine/clearing/index.ts";
import { classNames } from "../../ui/class-names.ts";
import { Note } from "../../ui/layout/layout.tsx";
import { UnknownHolidays } from "../../ui/unknown-holidays.tsx";
import { useSize } from "../../ui/use-size.ts";
import styles from "./expiry.module.css";

const SIDE_BY_SIDE_FROM = 1000;

interface ExpiryLayoutProps {
  expiry: ExpiryScenario;
  /** Inputs for the run: above the stage on a phone, and `beside` it where there is room. */
  lead?: false | ((beside: boolean) => ReactNode);
  stage: ReactNode;
  reports: ReactNode;
}

/** Chooses the layout by container width, since a lesson or a widget is narrower than the window. */
export function ExpiryLayout({ expiry, lead, stage, reports }: ExpiryLayoutProps): ReactNode {
  const { t } = useTranslation();
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  const beside = useSize(frame).width >= SIDE_BY_SIDE_FROM && Boolean(stage && (lead || reports));
  return (
    <div ref={setFrame} className={classNames(styles.layout, beside && styles.beside)}>
      {lead && <div className={styles.lead}>{lead(beside)}</div>}
      {stage && (
        <div className={styles.stage}>
          {stage}
          {expiry.rules.inferred && <Note>{t("rulebook.carriedExpiry")}</Note>}
          {expiry.rules.suggested.goods === "saffron" && <Note>{t("saffronListing")}</Note>}
          {expiry.date && <UnknownHolidays {...settlementSpan(expiry, expiry.date)} />}
        </div>
      )}
      {reports && <div className={styles.reports}>{reports}</div>}
    </div>
  );
}
