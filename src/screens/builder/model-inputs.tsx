import { lazy, type ReactNode, Suspense } from "react";
import { useTranslation } from "react-i18next";
import type { Amount } from "../../engine/core/index.ts";
import { feeSchedule } from "../../engine/fees/index.ts";
import { isPricedPerGram } from "../../engine/instruments/index.ts";
import { type MarketState, withMark } from "../../engine/market/index.ts";
import { openContracts } from "../../engine/portfolio/index.ts";
import { comparableRulebooks, FEE_NAMES, type FeeName, rulebookById } from "../../engine/rules/index.ts";
import { withBook, withMarket, withToday } from "../../engine/strategies/index.ts";
import { rateField, volatilityField } from "../../formats/documents/fields.ts";
import { ProvenanceTag } from "../../ui/explanation/provenance-tag.tsx";
import { FeeField } from "../../ui/fields/fee-field.tsx";
import { AmountField, DateField, PercentField } from "../../ui/fields/fields.tsx";
import { RulebookSelect } from "../../ui/fields/rulebook-select.tsx";
import { FieldGrid, Note, Stack } from "../../ui/layout/layout.tsx";
import { useBuilder } from "./builder.ts";
import { PostedMarginField } from "./posted-margin-field.tsx";

const HistoryVolatilities = lazy(async () => ({
  default: (await import("./history-volatilities.tsx")).HistoryVolatilities,
}));

/** What the model and the rules are given: the price, the day, volatility, the rate, margin and fees. */
export function ModelInputs(): ReactNode {
  const { t } = useTranslation("build");
  const { strategy, held, readOnly, edit } = useBuilder();
  const { book, market } = strategy;
  const { rules } = market;
  const schedule = feeSchedule(market, book.fees);
  const set = (change: Partial<MarketState>): void =>
    void edit(withMarket(strategy, change), { field: Object.keys(change).join() });
  const setToday = (change: Parameters<typeof withToday>[1]): void =>
    void edit((held ? withToday : withMarket)(strategy, change), { field: Object.keys(change).join() });
  const setFee = (name: FeeName, rate?: Amount): void =>
    void edit(withBook(strategy, { fees: { ...book.fees, rates: { ...book.fees.rates, [name]: rate } } }), {
      field: name,
    });
  // A leg from a market board has its own implied volatility, which would hide the one taken.
  const takeVolatility = (volatility: number): void => {
    const { marks } = openContracts(book, market).reduce(
      (cleared, contract) => withMark(cleared, contract, { volatility: undefined }),
      market,
    );
    set({ volatility, marks });
  };

  return (
    <fieldset disabled={readOnly}>
      <Stack>
        <FieldGrid>
          <AmountField
            label={t(isPricedPerGram(rules) ? "model.pricePerGram" : "model.price")}
            value={market.price}
            onChange={(price) => setToday({ price })}
          />
          <DateField label={t("model.date")} value={market.date} onChange={(date) => setToday({ date })} />
          <PercentField
            label={t("model.volatility")}
            schema={volatilityField}
            value={market.volatility}
            onChange={(volatility) => set({ volatility })}
          />
          <PercentField
            label={t("model.rate")}
            schema={rateField}
            value={market.rate}
            onChange={(rate) => set({ rate })}
          />
          <RulebookSelect
            rulebooks={comparableRulebooks(rules)}
            value={rules.id}
            onChange={(id) => set({ rules: rulebookById(id) })}
          />
          <PostedMarginField label={t("model.posted")} />
        </FieldGrid>
        <Suspense>{!readOnly && <HistoryVolatilities onTake={takeVolatility} />}</Suspense>
        <Note>{t(`model.name.${rules.underlying.name}`)}</Note>
        {book.fees.charged && (
          <FieldGrid>
            {FEE_NAMES.map((name) => (
              <FeeField
                key={name}
                label={t(`model.fees.${name}`)}
                value={schedule[name].value}
                hint={<ProvenanceTag provenance={schedule[name]} />}
                onChange={(rate) => setFee(name, rate)}
                onClear={() => setFee(name)}
              />
            ))}
          </FieldGrid>
        )}
      </Stack>
    </fieldset>
  );
}
