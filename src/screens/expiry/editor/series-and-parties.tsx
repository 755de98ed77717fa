import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { InputError } from "../../../engine/core/index.ts";
import { sharesField, signedQuantityField } from "../../../formats/documents/expiry.ts";
import { amountField } from "../../../formats/documents/fields.ts";
import { Select } from "../../../ui/controls/select.tsx";
import { AmountField, CountField, TextField } from "../../../ui/fields/fields.tsx";
import type { ScenarioNames } from "../names.ts";
import type { ScenarioDraft } from "./draft.ts";
import { EntryList } from "./entry-list.tsx";

export interface ListProps {
  draft: ScenarioDraft;
  names: ScenarioNames;
}

export function SeriesList({ draft, names }: ListProps): ReactNode {
  const { t } = useTranslation("expiry");
  const { t: common } = useTranslation();
  const types = (["call", "put"] as const).map((value) => ({ value, label: common(`instrument.${value}`) }));
  const feeOnClose =
    draft.expiry.fees.charged && draft.expiry.rules.fees.exerciseBase.value === "option-close";
  return (
    <EntryList
      draft={draft}
      list="series"
      fields={(series, change, path) => (
        <>
          <Select
            label={t("editor.series.type")}
            value={series.type}
            choices={types}
            onChange={(type) => change({ type })}
          />
          <AmountField
            label={t("editor.series.strike")}
            hint={names.priceUnit}
            value={series.strike}
            onChange={(strike) => change({ strike })}
          />
          <CountField
            label={t("editor.series.size")}
            value={series.size}
            error={draft.errorAt(path("size"))}
            onChange={(size) => change({ size })}
          />
          {feeOnClose && (
            <AmountField
              label={t("editor.series.close")}
              schema={amountField}
              placeholder={t("editor.series.intrinsic")}
              value={series.close}
              onChange={(close) => change({ close })}
              onClear={() => change({ close: undefined })}
            />
          )}
        </>
      )}
    />
  );
}

export function PartyList({ draft, names }: ListProps): ReactNode {
  const { t } = useTranslation("expiry");
  const inFutures = !draft.expiry.rules.underlying.paidInFull;
  const enough = t("editor.accounts.enough");
  const unused = (name: string, own: string): string => {
    const taken = draft.expiry.accounts.some(({ id }) => id !== own && names.party(id) === name.trim());
    if (taken) throw new InputError("repeated-id", "", { id: name });
    return name.trim();
  };
  return (
    <EntryList
      draft={draft}
      list="accounts"
      fields={({ id, cash, shares, futures = { near: 0, far: 0 } }, change) => (
        <>
          <TextField
            label={t("editor.accounts.name")}
            value={names.party(id)}
            onChange={(name) => change({ name: unused(name, id) || undefined })}
          />
          <AmountField
            label={t("editor.accounts.cash")}
            schema={amountField}
            placeholder={enough}
            value={cash}
            onChange={(ready) => change({ cash: ready })}
            onClear={() => change({ cash: undefined })}
          />
          {inFutures ? (
            (["near", "far"] as const).map((month) => (
              <CountField
                key={month}
                label={t(`editor.accounts.${month}`)}
                hint={t("editor.accounts.signed")}
                schema={signedQuantityField}
                value={futures[month]}
                onChange={(held) => change({ futures: { ...futures, [month]: held } })}
                onClear={() => change({ futures: { ...futures, [month]: 0 } })}
              />
            ))
          ) : (
            <CountField
              label={t("editor.accounts.shares")}
              schema={sharesField}
              placeholder={enough}
              value={shares}
              onChange={(ready) => change({ shares: ready })}
              onClear={() => change({ shares: undefined })}
            />
          )}
        </>
      )}
    />
  );
}
