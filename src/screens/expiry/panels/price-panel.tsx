import type { MotionValue } from "motion/react";
import type { CSSProperties, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { intrinsicValue } from "../../../engine/instruments/index.ts";
import { classNames } from "../../../ui/class-names.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { eased, phase } from "../../../ui/player/phase.ts";
import { useProgress } from "../../../ui/player/use-player.ts";
import type { StepPanelProps } from "./panel-props.ts";
import styles from "./price-panel.module.css";

const MAX_SERIES = 6;
const LANDS_AT = 0.6;

/** Slides from the middle of the ruler to `at` percent of it. */
function PriceMarker({
  at,
  progress,
  children,
}: {
  at: number;
  progress: MotionValue<number>;
  children: string;
}): ReactNode {
  const place = useProgress(progress, (now) => 50 + (at - 50) * eased(phase(now, 0.05, LANDS_AT)));
  return (
    <div className={styles.marker} style={{ transform: `translateX(${place}%)` }}>
      {/* Off its centre by as much as the needle is, so that a long price stays on the ruler. */}
      <strong className={styles.price} style={{ transform: `translateX(${-place}%)` }}>
        <bdi>{children}</bdi>
      </strong>
    </div>
  );
}

/** Shows the day's price on an axis of strikes, and highlights each series that is in the money. */
export function PricePanel({ expiry, step, progress, names }: StepPanelProps<"price">): ReactNode {
  const { t } = useTranslation("expiry");
  const { t: common } = useTranslation();
  const format = useFormat();
  const revealed = useProgress(progress, (now) => Number(now >= LANDS_AT)) === 1;
  const rows = step.moneyness.slice(0, MAX_SERIES).flatMap(({ series, moneyness }) => {
    const terms = expiry.series.find(({ id }) => id === series);
    return terms ? [{ ...terms, moneyness }] : [];
  });
  const marks = [step.price, ...rows.map(({ strike }) => strike)].map(Number);
  const [low, high] = [Math.min(...marks), Math.max(...marks)];
  const place = (price: string): number =>
    high === low ? 50 : 25 + (50 * (Number(price) - low)) / (high - low);
  const title = expiry.underlying.halted ? "lastPrice" : step.day === 0 ? "finalPrice" : "cashDayPrice";

  return (
    <figure
      className={classNames(styles.panel, revealed && styles.revealed)}
      style={{ "--rows": rows.length || 1 } as CSSProperties}
    >
      <figcaption>
        {expiry.underlying.name && (
          <>
            <bdi>{expiry.underlying.name}</bdi>:{" "}
          </>
        )}
        {t(`panel.${title}`)}
        {names.priceUnit && ` (${names.priceUnit})`}
      </figcaption>
      <div className={styles.ruler} dir="ltr">
        {rows.map(({ id, type, strike, moneyness }) => (
          <div
            key={id}
            className={classNames(styles.track, styles[type], moneyness === "in" && styles.inTheMoney)}
            style={{ "--strike": `${place(strike)}%` } as CSSProperties}
            aria-hidden
          >
            <span className={styles.zone} />
            <span className={styles.strike}>{format.amount(strike)}</span>
          </div>
        ))}
        <PriceMarker at={place(step.price)} progress={progress}>
          {format.money(step.price)}
        </PriceMarker>
      </div>
      <ul className={styles.moneynessList}>
        {rows.map((row) => (
          <li key={row.id}>
            {names.series(row.id)}
            <strong className={classNames(row.moneyness === "in" && styles.in)}>
              {row.moneyness === "in"
                ? t("panel.inBy", { amount: intrinsicValue(row, step.price) })
                : common(`moneyness.${row.moneyness}`)}
            </strong>
          </li>
        ))}
      </ul>
      {step.moneyness.length > MAX_SERIES && (
        <p className={styles.more}>{t("panel.unseen", { count: step.moneyness.length - MAX_SERIES })}</p>
      )}
    </figure>
  );
}
