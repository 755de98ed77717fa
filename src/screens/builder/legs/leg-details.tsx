import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { JalaliDate } from "../../../engine/core/index.ts";
import { type Contract, expiriesOf } from "../../../engine/instruments/index.ts";
import { type Mark, markOf } from "../../../engine/market/index.ts";
import type { Trade } from "../../../engine/portfolio/index.ts";
import { chainOf, type Strategy, withContractMark } from "../../../engine/strategies/index.ts";
import { amountField, volatilityField } from "../../../formats/documents/fields.ts";
import { Chip } from "../../../ui/controls/button.tsx";
import { AmountField, CountField, DateField, PercentField } from "../../../ui/fields/fields.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { FieldGrid, Row } from "../../../ui/layout/layout.tsx";
import { useBuilder } from "../builder.ts";

interface LegDetailsProps {
  leg: Trade<Contract>;
  onTerms(terms: Partial<Contract>): void;
  onChange(strategy: Strategy, field: string): void;
}

/** The terms that seldom change: expiry, size, closing price and volatility. */
export function LegDetails({
  leg: { instrument: contract, price },
  onTerms,
  onChange,
}: LegDetailsProps): ReactNode {
  const { t } = useTranslation("build");
  const format = useFormat();
  const { strategy } = useBuilder();
  const months = expiriesOf(chainOf(strategy).contracts);
  const mark = markOf(strategy.market, contract);
  const setExpiry = (expiry: JalaliDate): void => onTerms({ expiry });
  const setMark = (change: Mark): void =>
    onChange(withContractMark(strategy, contract, change), Object.keys(change).join());
  return (
    <>
      {months.length > 1 && (
        <Row gap={1} role="group" aria-label={t("legs.listedExpiries")}>
          {months.map((month) => (
            <Chip key={month} pressed={month === contract.expiry} onClick={() => setExpiry(month)}>
              {format.longDate(month)}
            </Chip>
          ))}
        </Row>
      )}
      <FieldGrid gap={2}>
        <DateField label={t("legs.expiry")} value={contract.expiry} onChange={setExpiry} />
        <CountField label={t("legs.size")} value={contract.size} onChange={(size) => onTerms({ size })} />
        <AmountField
          label={t("legs.close")}
          schema={amountField}
          value={mark.close}
          placeholder={format.amount(price)}
          onChange={(close) => setMark({ close })}
          onClear={() => setMark({ close: undefined })}
        />
        <PercentField
          label={t("legs.volatility")}
          schema={volatilityField}
          value={mark.volatility}
          placeholder={format.percent(strategy.market.volatility)}
          onChange={(volatility) => setMark({ volatility })}
          onClear={() => setMark({ volatility: undefined })}
        />
      </FieldGrid>
    </>
  );
}
