import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { type PositionExpiry, startPositionExpiry } from "../../../engine/clearing/index.ts";
import { amount, type Calculation } from "../../../engine/core/index.ts";
import { PayoffSketch } from "../../../ui/chart/payoff-layer.tsx";
import { AmountField } from "../../../ui/fields/fields.tsx";
import { Money } from "../../../ui/money.tsx";
import type { ScenarioNames } from "../names.ts";
import { payoffShape } from "./payoff-shape.ts";
import styles from "./position.module.css";

interface PricePickerProps {
  run: PositionExpiry;
  /** The payoff chart's figure at the chosen price. */
  chart: Calculation;
  names: ScenarioNames;
  onChange(run: PositionExpiry): void;
}

/** The final price: typed, or slid along a small picture of the position's own payoff. */
export function PricePicker({ run, chart, names, onChange }: PricePickerProps): ReactNode {
  const { t } = useTranslation("expiry");

  // The window holds the starting price, not the chosen one, so that it keeps still while the slider moves.
  const { min, max, step, points } = useMemo(
    () => payoffShape(run.strategy, Number(startPositionExpiry(run.strategy).price)),
    [run.strategy],
  );

  return (
    <div className={styles.picker}>
      <AmountField
        label={t("position.price")}
        hint={names.priceUnit}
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
            aria-valuetext={names.price(run.price)}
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
