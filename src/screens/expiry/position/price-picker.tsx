import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { type PositionExpiry, startPositionExpiry } from "../../../engine/clearing/index.ts";
import { amount, type Calculation } from "../../../engine/core/index.ts";
import { PayoffSketch } from "../../../ui/chart/payoff-layer.tsx";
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

  // The window holds the starting price, not the chosen one, so that it keeps still while the slider moves.
  const { min, max, step, points } = useMemo(
    () => payoffShape(run.strategy, Number(startPositionExpiry(run.strategy).price)),
    [run.strategy],
  );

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
          <PayoffSketch points={points} />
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
