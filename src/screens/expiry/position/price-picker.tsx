import { type ReactNode, useId, useMemo } from "react";
import { useTranslation } from "react-i18next";
import type { PositionExpiry } from "../../../engine/clearing/index.ts";
import { amount, type Calculation } from "../../../engine/core/index.ts";
import { AmountField } from "../../../ui/fields/fields.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Money } from "../../../ui/money.tsx";
import { payoffShape } from "./payoff-shape.ts";
import styles from "./position.module.css";

interface PricePickerProps {
  run: PositionExpiry;
  /** The payoff chart's figure at the chosen price. */
  chart: Calculation;
  onChange(run: PositionExpiry): void;
}

/** The final price: typed, or slid along a small picture of the position's own payoff. */
export function PricePicker({ run, chart, onChange }: PricePickerProps): ReactNode {
  const { t } = useTranslation("expiry");
  const format = useFormat();
  const clip = useId();
  const { min, max, step, points } = useMemo(() => payoffShape(run.strategy), [run.strategy]);
  const results = [0, ...points.map(([, result]) => result)];
  const [top, bottom] = [Math.max(...results), Math.min(...results)];
  const x = (price: number): number => (100 * (price - min)) / (max - min);
  const y = (result: number): number => 4 + (92 * (top - result)) / (top - bottom || 1);
  const line = points.map(([price, result]) => `${x(price)},${y(result)}`).join(" ");
  const area = `0,${y(0)} ${line} 100,${y(0)}`;

  return (
    <div className={styles.picker}>
      <AmountField
        label={t("position.price")}
        value={run.price}
        onChange={(price) => onChange({ ...run, price })}
      />
      <div className={styles.slope}>
        <p>
          <span>{t("position.onChart")}</span> <Money value={chart.value} signed decimals={0} />
        </p>
        <div dir="ltr" className={styles.slide}>
          <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden>
            <clipPath id={clip}>
              <rect width={100} height={y(0)} />
            </clipPath>
            <polygon points={area} className={styles.lossArea} />
            <polygon points={area} className={styles.gainArea} clipPath={`url(#${clip})`} />
            <path d={`M0 ${y(0)}H100`} className={styles.zero} />
            <polyline points={line} className={styles.payoff} />
          </svg>
          <input
            type="range"
            aria-label={t("position.slide")}
            aria-valuetext={format.money(run.price)}
            min={min}
            max={max}
            step={step}
            value={run.price}
            onChange={(event) => onChange({ ...run, price: amount(event.target.valueAsNumber) })}
          />
        </div>
      </div>
    </div>
  );
}
