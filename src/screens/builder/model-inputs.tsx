import { lazy, type ReactNode, Suspense } from "react";
import { useTranslation } from "react-i18next";
import { FEE_NAMES, RULEBOOKS, rulesOf } from "../../engine/rules/index.ts";
import { isOption, repriced, type Strategy } from "../../engine/strategies/index.ts";
import { amountField, rateField, volatilityField } from "../../formats/documents/fields.ts";
import { ProvenanceTag } from "../../ui/explanation/provenance-tag.tsx";
import { FeeField } from "../../ui/fields/fee-field.tsx";
import { AmountField, DateField, PercentField } from "../../ui/fields/fields.tsx";
import { RulebookSelect } from "../../ui/fields/rulebook-select.tsx";
import { useFormat } from "../../ui/i18n/use-format.ts";
import { FieldGrid, Note, Stack } from "../../ui/layout/layout.tsx";
import { useBuilder } from "./builder.ts";
import { analysisOf } from "./strategy-analysis.ts";

const HistoryOffers = lazy(async () => ({
  default: (await import("./history-volatilities.tsx")).HistoryOffers,
}));

/** What the model and the rules are given: the price, the day, volatility, the rate, margin and fees. */
export function ModelInputs(): ReactNode {
  const { t } = useTranslation("build");
  const format = useFormat();
  const { strategy, readOnly, edit } = useBuilder();
  const rules = rulesOf(strategy);
  const set = (change: Partial<Strategy>, field = Object.keys(change).join()): void =>
    void edit(repriced({ ...strategy, ...change }), { field });
  // A leg from a market board has its own implied volatility, which would hide the one taken.
  const takeVolatility = (volatility: number): void =>
    set({
      volatility,
      legs: strategy.legs.map((leg) => (isOption(leg) ? { ...leg, volatility: undefined } : leg)),
    });

  return (
    <fieldset disabled={readOnly}>
      <Stack>
        <FieldGrid>
          <AmountField
            label={t("model.price")}
            value={strategy.underlying.price}
            onChange={(price) => set({ underlying: { ...strategy.underlying, price } })}
          />
          <DateField label={t("model.date")} value={strategy.date} onChange={(date) => set({ date })} />
          <PercentField
            label={t("model.volatility")}
            schema={volatilityField}
            value={strategy.volatility}
            onChange={(volatility) => set({ volatility })}
          />
          <PercentField
            label={t("model.rate")}
            schema={rateField}
            value={strategy.rate}
            onChange={(rate) => set({ rate })}
          />
          <RulebookSelect
            rulebooks={RULEBOOKS.filter(({ exchange }) => exchange === rules.exchange)}
            value={strategy.rulebook}
            onChange={(rulebook) => set({ rulebook })}
          />
          <AmountField
            label={t("model.posted")}
            schema={amountField}
            value={strategy.postedMargin}
            placeholder={format.amount(analysisOf(strategy).margin.required.value)}
            onChange={(postedMargin) => set({ postedMargin })}
            onClear={() => set({ postedMargin: undefined })}
          />
        </FieldGrid>
        <Suspense>{!readOnly && <HistoryOffers onTake={takeVolatility} />}</Suspense>
        <Note>{t(rules.underlying === "futures" ? "model.black76" : "model.blackScholes")}</Note>
        {strategy.fees && (
          <FieldGrid>
            {FEE_NAMES.map((name) => (
              <FeeField
                key={name}
                label={t(`model.fees.${name}`)}
                value={rules.fees[name].value}
                hint={<ProvenanceTag provenance={rules.fees[name]} />}
                onChange={(rate) => set({ feeRates: { ...strategy.feeRates, [name]: rate } }, name)}
                onClear={() => set({ feeRates: { ...strategy.feeRates, [name]: undefined } }, name)}
              />
            ))}
          </FieldGrid>
        )}
      </Stack>
    </fieldset>
  );
}
