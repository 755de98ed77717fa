import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { type AccountRun, CLIENTS, hasProgress, relisted, restarted } from "../../../engine/account/index.ts";
import { comparableRulebooks, rulebookById } from "../../../engine/rules/index.ts";
import { bandField } from "../../../formats/documents/account.ts";
import { amountField, rateField, volatilityField } from "../../../formats/documents/fields.ts";
import { parseDates } from "../../../formats/typed/date.ts";
import { siteHolidays } from "../../../platform/site/today-market.ts";
import { Select } from "../../../ui/controls/select.tsx";
import { Switch } from "../../../ui/controls/switch.tsx";
import { FeeField } from "../../../ui/fields/fee-field.tsx";
import { AmountField, DateField, PercentField } from "../../../ui/fields/fields.tsx";
import { ParsedField } from "../../../ui/fields/parsed-field.tsx";
import { RulebookSelect } from "../../../ui/fields/rulebook-select.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { FieldGrid, Note, Stack } from "../../../ui/layout/layout.tsx";
import { useRefusal } from "../../../ui/use-refusal.tsx";
import { useRun } from "../use-run.ts";

export function Assumptions(): ReactNode {
  const { t } = useTranslation("account");
  const format = useFormat();
  const { run, rules, change } = useRun();
  const { book } = run;
  const [refusal, tryTo] = useRefusal();
  const set = (next: Partial<AccountRun>): void =>
    change(restarted(run, next), { milestone: hasProgress(run) });
  const relist = (next: Parameters<typeof relisted>[1]): void =>
    change(relisted(run, next, siteHolidays()), {
      milestone: true,
    });
  // Only this exchange's rulebooks are offered, so the fees stay valid. Another exchange starts from its board.
  const rulebooks = comparableRulebooks(rules);
  const printed = run.path.kind === "closes";
  return (
    <Stack gap={2}>
      <FieldGrid>
        <AmountField
          label={t("setup.cash")}
          schema={amountField}
          value={run.cash}
          onChange={(cash) => set({ cash })}
        />
        <Select
          label={t("setup.client")}
          value={run.client}
          choices={CLIENTS.map((value) => ({ value, label: t(`client.${value}`) }))}
          onChange={(client) => tryTo(() => set({ client }))}
        />
        <PercentField
          label={t("setup.volatility")}
          schema={volatilityField}
          value={run.market.volatility}
          onChange={(volatility) => set({ market: { ...run.market, volatility } })}
        />
        <PercentField
          label={t("setup.rate")}
          schema={rateField}
          value={run.market.rate}
          onChange={(rate) => set({ market: { ...run.market, rate } })}
        />
        <FeeField
          label={t("setup.band")}
          schema={bandField}
          value={run.band}
          onChange={(band) => set({ band })}
        />
        {!printed && (
          <DateField label={t("setup.expiry")} value={run.expiry} onChange={(expiry) => relist({ expiry })} />
        )}
        <RulebookSelect
          value={rules.id}
          rulebooks={rulebooks}
          onChange={(rulebook) => tryTo(() => relist({ rules: rulebookById(rulebook) }))}
        />
      </FieldGrid>
      {!printed && (
        <ParsedField
          label={t("setup.holidays")}
          hint={t("setup.holidaysHint")}
          value={run.holidays}
          read={parseDates}
          write={(dates) => dates.map(format.date).join("، ")}
          onChange={(holidays) => set({ holidays })}
          onClear={() => set({ holidays: [] })}
        />
      )}
      <Switch
        label={t("setup.fees")}
        checked={book.fees.charged}
        onChange={(charged) => tryTo(() => set({ book: { ...book, fees: { ...book.fees, charged } } }))}
      />
      {refusal}
      <Note>{t("setup.relists")}</Note>
    </Stack>
  );
}
