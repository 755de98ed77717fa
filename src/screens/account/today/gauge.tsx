import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import {
  accountMargin,
  marginBeyondOptions,
  marginState,
  optionsMargin,
  underlyingHeld,
} from "../../../engine/account/index.ts";
import { WhyButton } from "../../../ui/explanation/figure.tsx";
import { MarginMeaning } from "../../../ui/explanation/margin-meaning.tsx";
import { GlossaryText } from "../../../ui/glossary/glossary-text.tsx";
import { Note } from "../../../ui/layout/layout.tsx";
import { Money } from "../../../ui/money.tsx";
import { useRun } from "../use-run.ts";
import styles from "./gauge.module.css";

/** The posted margin as a share of the required one, with the line under which a margin call comes. */
export function Gauge(): ReactNode {
  const { t } = useTranslation("account");
  const { now, rules } = useRun();
  const { posted, required, minimum } = now.after;
  const { zone, room } = marginState(now.after);
  if (zone === "none") return null;
  const options = optionsMargin(now.after);
  const margin = accountMargin(now.after, options);
  const beyond = marginBeyondOptions(now.after, options);
  const futures = !rules.underlying.paidInFull && underlyingHeld(now.after) !== 0;
  const beyondFor = !futures ? "extra" : now.after.extra === "0" ? "futures" : "both";
  const share = (part: string): string => `${Math.min((Number(part) / Number(required)) * 100, 100)}%`;
  return (
    <section aria-label={t("gauge.title")} className={styles.gauge} data-zone={zone}>
      <div className={styles.sentence}>
        <p>
          <GlossaryText>{t(`gauge.${zone}`, { room })}</GlossaryText>
        </p>
        <WhyButton
          name={t("gauge.title")}
          terms={[margin.required, margin.minimum]}
          meaning={
            <MarginMeaning margin={options} rules={rules}>
              {t("gauge.meaning")}
            </MarginMeaning>
          }
        />
      </div>
      <div aria-hidden className={styles.track}>
        <div className={styles.fill} style={{ inlineSize: share(posted) }} />
        <div className={styles.line} style={{ insetInlineStart: share(minimum) }} />
      </div>
      <dl className={styles.levels}>
        {(["posted", "minimum", "required"] as const).map((level) => (
          <div key={level}>
            <dt>{t(`level.${level}`)}</dt>
            <dd>
              <Money value={now.after[level]} decimals={0} />
            </dd>
          </div>
        ))}
      </dl>
      {!options.isLeast && <Note>{t("gauge.unproven")}</Note>}
      {beyond !== "0" && <Note>{t(`gauge.beyond.${beyondFor}`, { amount: beyond })}</Note>}
    </section>
  );
}
