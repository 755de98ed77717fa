import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { ALLOCATIONS, changeRulebook, type ExpiryScenario } from "../../../engine/clearing/index.ts";
import { feeSchedule } from "../../../engine/fees/index.ts";
import { rulebookById, simulatedRulebooks } from "../../../engine/rules/index.ts";
import { amountField, wholeField } from "../../../formats/documents/fields.ts";
import { parseDates } from "../../../formats/typed/date.ts";
import { Select } from "../../../ui/controls/select.tsx";
import { Switch } from "../../../ui/controls/switch.tsx";
import { FeeField } from "../../../ui/fields/fee-field.tsx";
import { AmountField, CountField, DateField, TextField } from "../../../ui/fields/fields.tsx";
import { ParsedField } from "../../../ui/fields/parsed-field.tsx";
import { RulebookSelect } from "../../../ui/fields/rulebook-select.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { FieldGrid } from "../../../ui/layout/layout.tsx";
import type { ScenarioDraft } from "./draft.ts";
import styles from "./editor.module.css";
import type { ListProps } from "./series-and-parties.tsx";

/** Price and fee fields, which change most often and so are always visible. */
export function PriceFields({ draft: { expiry, edit }, names }: ListProps): ReactNode {
  const { t } = useTranslation("expiry");
  const { underlying } = expiry;
  const change = (part: Partial<ExpiryScenario["underlying"]>): void =>
    edit({ ...expiry, underlying: { ...underlying, ...part } });
  const { rules, fees } = expiry;
  return (
    <FieldGrid gap={2}>
      <AmountField
        label={t("panel.finalPrice")}
        hint={names.priceUnit}
        value={underlying.price}
        onChange={(price) => change({ price })}
      />
      {rules.expiry.procedure.value === "two-days" && (
        <AmountField
          label={t("panel.cashDayPrice")}
          placeholder={t("editor.samePrice")}
          value={underlying.cashDayPrice}
          onChange={(cashDayPrice) => change({ cashDayPrice })}
          onClear={() => change({ cashDayPrice: undefined })}
        />
      )}
      {rules.margin.futures && (
        <AmountField
          label={t("editor.futuresMargin")}
          schema={amountField}
          placeholder={t("editor.usualMargin", { rate: rules.margin.futures.value })}
          value={expiry.futuresMargin}
          onChange={(futuresMargin) => edit({ ...expiry, futuresMargin })}
          onClear={() => edit({ ...expiry, futuresMargin: undefined })}
        />
      )}
      <div className={styles.switches}>
        <Switch
          label={t("editor.fees")}
          checked={fees.charged}
          onChange={(charged) => edit({ ...expiry, fees: { ...fees, charged } })}
        />
        {(rules.expiry.cashWhenHalted || underlying.halted) && (
          <Switch
            label={t("editor.halted")}
            checked={underlying.halted ?? false}
            onChange={(halted) => change({ halted })}
          />
        )}
        {fees.charged && rules.fees.fundsExempt && (
          <Switch
            label={t("editor.fund")}
            checked={underlying.fund ?? false}
            onChange={(fund) => change({ fund })}
          />
        )}
      </div>
    </FieldGrid>
  );
}

/** The rulebook, the allocation method, the calendar and the rates. */
export function RuleFields({ draft: { expiry, edit, errorAt } }: { draft: ScenarioDraft }): ReactNode {
  const { t } = useTranslation("expiry");
  const format = useFormat();
  const { rules, fees } = expiry;
  const change = (part: Partial<ExpiryScenario>): void => edit({ ...expiry, ...part });
  const method = expiry.allocation ?? rules.expiry.allocation.value;

  const date = (key: "date" | "futuresExpiry"): ReactNode => (
    <DateField
      label={t(`editor.${key}`)}
      value={expiry[key]}
      error={errorAt(key)}
      onChange={(day) => change({ [key]: day })}
      onClear={() => change({ [key]: undefined })}
    />
  );
  const rate = (key: "exercise" | "deliveryTax"): ReactNode => (
    <FeeField
      label={t(`editor.${key}`)}
      value={feeSchedule(expiry, fees)[key].value}
      onChange={(value) => change({ fees: { ...fees, rates: { ...fees.rates, [key]: value } } })}
      onClear={() => change({ fees: { ...fees, rates: { ...fees.rates, [key]: undefined } } })}
    />
  );
  return (
    <FieldGrid gap={2}>
      <RulebookSelect
        rulebooks={simulatedRulebooks()}
        value={rules.id}
        onChange={(id) => edit(changeRulebook(expiry, rulebookById(id)), { milestone: true })}
      />
      <Select
        label={t("editor.allocation")}
        value={method}
        choices={ALLOCATIONS.map((value) => ({ value, label: t(`method.${value}`) }))}
        onChange={(allocation) =>
          change({ allocation: allocation === rules.expiry.allocation.value ? undefined : allocation })
        }
      />
      {method === "random" && (
        <CountField
          label={t("editor.seed")}
          schema={wholeField}
          value={expiry.seed}
          onChange={(seed) => change({ seed })}
        />
      )}
      <TextField
        label={t("editor.name")}
        value={expiry.title ?? ""}
        onChange={(title) => change({ title: title || undefined })}
      />
      {date("date")}
      {rules.expiry.procedure.value === "into-futures" && date("futuresExpiry")}
      <ParsedField
        label={t("editor.holidays")}
        hint={t("editor.holidaysHint")}
        value={expiry.holidays}
        error={errorAt("holidays")}
        read={parseDates}
        write={(days) => days.map(format.date).join("، ")}
        onChange={(holidays) => change({ holidays })}
        onClear={() => change({ holidays: undefined })}
      />
      {fees.charged && rate("exercise")}
      {fees.charged && rules.underlying.hasIssuer && rate("deliveryTax")}
    </FieldGrid>
  );
}
