import type { MotionValue } from "motion/react";
import type { CSSProperties, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Expiry } from "../../../engine/expiry/expiry.ts";
import type { StepOf } from "../../../engine/expiry/steps.ts";
import { classNames } from "../../../ui/class-names.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { eased, phase } from "../../../ui/player/phase.ts";
import { useProgress } from "../../../ui/player/use-player.ts";
import type { Names } from "../names.ts";
import styles from "./price-panel.module.css";

const MOST_SERIES = 6;

interface PricePanelProps {
  expiry: Expiry;
  step: StepOf<"price">;
  progress: MotionValue<number>;
  names: Names;
}

/** The day's price comes down on a ruler of strikes, and each series lights up if it falls on its paying side. */
export function PricePanel({ expiry, step, progress, names }: PricePanelProps): ReactNode {
  const { t } = useTranslation("expiry");
  const { t: common } = useTranslation();
  const format = useFormat();
  const now = useProgress(progress);
  const rows = step.moneyness.slice(0, MOST_SERIES).flatMap(({ series, moneyness }) => {
    const terms = expiry.series.find(({ id }) => id === series);
    return terms ? [{ ...terms, moneyness }] : [];
  });
  const marks = [step.price, ...rows.map(({ strike }) => strike)].map(Number);
  const [low, high] = [Math.min(...marks), Math.max(...marks)];
  const place = (price: string): number =>
    high === low ? 50 : 20 + (60 * (Number(price) - low)) / (high - low);
  const needle = 50 + (place(step.price) - 50) * eased(phase(now, 0.05, 0.6));
  const judged = phase(now, 0.6, 0.85);

  return (
    <figure className={styles.panel} style={{ "--rows": rows.length || 1 } as CSSProperties}>
      <figcaption>
        {t(
          expiry.underlying.halted
            ? "panel.lastPrice"
            : step.day === 0
              ? "panel.finalPrice"
              : "panel.cashDayPrice",
        )}
        {expiry.underlying.name && <bdi> · {expiry.underlying.name}</bdi>}
      </figcaption>
      <div className={styles.ruler} dir="ltr">
        <strong className={styles.price} style={{ insetInlineStart: `${needle}%` }} dir="auto">
          {format.money(step.price)}
        </strong>
        <span className={styles.needle} style={{ insetInlineStart: `${needle}%` }} />
        {rows.map(({ id, type, strike, moneyness }) => (
          <div key={id} className={styles.track} aria-hidden>
            <span
              className={classNames(
                styles.zone,
                styles[type],
                moneyness === "in" && judged > 0 && styles.paying,
              )}
              style={{ inlineSize: `${type === "put" ? place(strike) : 100 - place(strike)}%` }}
            />
          </div>
        ))}
      </div>
      <ul className={styles.verdicts}>
        {rows.map(({ id, moneyness }) => (
          <li key={id}>
            {names.series(id)}
            <strong className={classNames(moneyness === "in" && styles.in)} style={{ opacity: judged }}>
              {common(`moneyness.${moneyness}`)}
            </strong>
          </li>
        ))}
      </ul>
      {step.moneyness.length > MOST_SERIES && (
        <p className={styles.more}>{t("panel.unseen", { count: step.moneyness.length - MOST_SERIES })}</p>
      )}
    </figure>
  );
}
