import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { boardOf, expiriesOf } from "../../../engine/market/index.ts";
import { type Leg, type OptionLeg, withTerms, withVolatility } from "../../../engine/strategies/index.ts";
import { amountField, volatilityField } from "../../../formats/documents/fields.ts";
import { Chip } from "../../../ui/controls/button.tsx";
import { AmountField, CountField, DateField, PercentField } from "../../../ui/fields/fields.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { FieldGrid, Row } from "../../../ui/layout/layout.tsx";
import { useBuilder } from "../builder.ts";

interface LegDetailsProps {
  leg: OptionLeg;
  onChange(leg: Leg, field: string): void;
}

/** The terms that seldom change: expiry, size, closing price and volatility. */
export function LegDetails({ leg, onChange }: LegDetailsProps): ReactNode {
  const { t } = useTranslation("build");
  const format = useFormat();
  const { strategy } = useBuilder();
  const months = expiriesOf(boardOf(strategy).contracts);
  const setExpiry = (expiry: string): void => onChange(withTerms(strategy, leg, { expiry }), "expiry");
  const setVolatility = (volatility?: number): void =>
    onChange(withVolatility(strategy, leg, volatility), "volatility");
  return (
    <>
      {months.length > 1 && (
        <Row gap={1} role="group" aria-label={t("legs.listedExpiries")}>
          {months.map((month) => (
            <Chip key={month} pressed={month === leg.expiry} onClick={() => setExpiry(month)}>
              {format.longDate(month)}
            </Chip>
          ))}
        </Row>
      )}
      <FieldGrid gap={2}>
        <DateField label={t("legs.expiry")} value={leg.expiry} onChange={setExpiry} />
        <CountField
          label={t("legs.size")}
          value={leg.size}
          onChange={(size) => onChange(withTerms(strategy, leg, { size }), "size")}
        />
        <AmountField
          label={t("legs.close")}
          schema={amountField}
          value={leg.close}
          placeholder={format.amount(leg.premium)}
          onChange={(close) => onChange({ ...leg, close }, "close")}
          onClear={() => onChange({ ...leg, close: undefined }, "close")}
        />
        <PercentField
          label={t("legs.volatility")}
          schema={volatilityField}
          value={leg.volatility}
          placeholder={format.percent(strategy.volatility)}
          onChange={setVolatility}
          onClear={() => setVolatility(undefined)}
        />
      </FieldGrid>
    </>
  );
}
