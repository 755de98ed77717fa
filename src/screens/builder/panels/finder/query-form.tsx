import { type ReactNode, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import { moveTo, targetAt } from "../../../../engine/analysis/index.ts";
import { type Amount, amount, Decimal } from "../../../../engine/core/index.ts";
import { expiriesOf } from "../../../../engine/instruments/index.ts";
import {
  chainOf,
  checkQuery,
  type FinderQuery,
  firstQuery,
  type Strategy,
} from "../../../../engine/strategies/index.ts";
import { amountField } from "../../../../formats/documents/fields.ts";
import { Chip } from "../../../../ui/controls/button.tsx";
import { Switch } from "../../../../ui/controls/switch.tsx";
import { AmountField, DateField } from "../../../../ui/fields/fields.tsx";
import { useFormat } from "../../../../ui/i18n/use-format.ts";
import { FieldGrid, Stack } from "../../../../ui/layout/layout.tsx";
import styles from "./finder.module.css";

interface QueryFormProps {
  strategy: Strategy;
  query: FinderQuery;
  onChange(query: FinderQuery): void;
}

/** In standard deviations of the move until the target date. */
const VIEWS = { crash: -2, fall: -1, flat: 0, rise: 1, surge: 2 } as const;
const HALF_RANGE = 0.5;

export function QueryForm({ strategy, query, onChange }: QueryFormProps): ReactNode {
  const { t } = useTranslation("panels");
  const format = useFormat();
  const [ranged, setRanged] = useState(query.low !== query.high);
  const { prices, contracts } = useMemo(() => chainOf(strategy), [strategy]);
  const expiries = expiriesOf(contracts);

  function change(part: Partial<FinderQuery>): void {
    const next = { ...query, ...part };
    // Throws into the field that was typed in.
    if ("on" in part || ("high" in part && !("low" in part))) checkQuery(strategy, next);
    onChange(next);
  }
  const around = (deviations: number): Pick<FinderQuery, "low" | "high"> => ({
    low: targetAt(strategy.market, query.on, deviations - (ranged ? HALF_RANGE : 0)),
    high: targetAt(strategy.market, query.on, deviations + (ranged ? HALF_RANGE : 0)),
  });
  const move = (price: Amount): string =>
    t("finder.move", {
      move: format.percent(moveTo(strategy.market, price), { signed: true }),
    });

  return (
    <Stack>
      <fieldset>
        <legend className={styles.legend}>{t("finder.view", { price: strategy.market.price })}</legend>
        <div className={styles.views}>
          {(Object.keys(VIEWS) as (keyof typeof VIEWS)[]).map((view) => {
            const target = around(VIEWS[view]);
            return (
              <Chip
                key={view}
                pressed={target.low === query.low && target.high === query.high}
                onClick={() => change(target)}
              >
                {t(`finder.views.${view}`)}
              </Chip>
            );
          })}
        </div>
      </fieldset>
      <FieldGrid>
        <AmountField
          label={t(ranged ? "finder.low" : "finder.target")}
          value={query.low}
          hint={move(query.low)}
          onChange={(low) => change({ low, high: ranged ? amount(Decimal.max(low, query.high)) : low })}
        />
        {ranged && (
          <AmountField
            label={t("finder.high")}
            value={query.high}
            hint={move(query.high)}
            onChange={(high) => change({ high })}
          />
        )}
        <DateField label={t("finder.on")} value={query.on} onChange={(on) => change({ on })} />
      </FieldGrid>
      {expiries.length > 1 && (
        <fieldset aria-label={t("finder.expiries")} className={styles.expiries}>
          {expiries.map((on) => (
            <Chip key={on} pressed={on === query.on} onClick={() => change({ on })}>
              {format.longDate(on, { year: false })}
            </Chip>
          ))}
        </fieldset>
      )}
      <FieldGrid>
        <AmountField
          label={t("finder.budget")}
          value={query.budget}
          onChange={(budget) => change({ budget })}
        />
        <AmountField
          label={t("finder.worstLoss")}
          schema={amountField}
          value={query.worstLoss}
          placeholder={t(query.unlimitedLoss ? "finder.anyLoss" : "finder.anyLimitedLoss")}
          onChange={(worstLoss) => change({ worstLoss, unlimitedLoss: false })}
          onClear={() => change({ worstLoss: undefined })}
        />
      </FieldGrid>
      <div className={styles.switches}>
        <Switch
          label={t("finder.ranged")}
          checked={ranged}
          onChange={(checked) => {
            setRanged(checked);
            change({ low: query.low, high: query.low });
          }}
        />
        <Switch
          label={t("finder.unlimitedLoss")}
          checked={!!query.unlimitedLoss}
          onChange={(unlimitedLoss) =>
            change({ unlimitedLoss, worstLoss: unlimitedLoss ? undefined : firstQuery(strategy).worstLoss })
          }
        />
        {prices === "market" && (
          <Switch
            label={t("finder.atClose")}
            checked={!!query.atClose}
            onChange={(atClose) => change({ atClose })}
          />
        )}
      </div>
    </Stack>
  );
}
