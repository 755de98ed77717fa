import { ArrowUp } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { moveTradeEarlier, SETTLEMENTS } from "../../../engine/clearing/index.ts";
import { IconButton } from "../../../ui/controls/button.tsx";
import { Select } from "../../../ui/controls/select.tsx";
import { Switch } from "../../../ui/controls/switch.tsx";
import { CountField } from "../../../ui/fields/fields.tsx";
import { PartySelect } from "../reports/party-select.tsx";
import styles from "./editor.module.css";
import { EntryList } from "./entry-list.tsx";
import type { ListProps } from "./series-and-parties.tsx";

function SeriesSelect({
  draft,
  names,
  ...select
}: ListProps & { value: string; onChange(id: string): void }): ReactNode {
  const { t } = useTranslation("expiry");
  const choices = draft.expiry.series.map(({ id }) => ({ value: id, label: names.series(id) }));
  return <Select {...select} label={t("ledger.csv.series")} choices={choices} />;
}

export function TradeList({ draft, names }: ListProps): ReactNode {
  const { t } = useTranslation("expiry");
  const { expiry, edit, errorAt } = draft;
  return (
    <EntryList
      draft={draft}
      list="trades"
      action={(index) =>
        index > 0 && (
          <IconButton
            label={t("editor.trades.earlier", { number: index + 1 })}
            icon={ArrowUp}
            onClick={() => edit(moveTradeEarlier(expiry, index))}
          />
        )
      }
      fields={(trade, change, path) => (
        <>
          {(["buyer", "seller"] as const).map((side) => (
            <PartySelect
              key={side}
              label={t(`editor.trades.${side}`)}
              accounts={expiry.accounts}
              names={names}
              value={trade[side]}
              error={errorAt(path(side))}
              onChange={(account) => change({ [side]: account })}
            />
          ))}
          <SeriesSelect
            draft={draft}
            names={names}
            value={trade.series}
            onChange={(series) => change({ series })}
          />
          <CountField label={t("editor.count")} value={trade.count} onChange={(count) => change({ count })} />
        </>
      )}
    />
  );
}

export function RequestList({ draft, names }: ListProps): ReactNode {
  const { t } = useTranslation("expiry");
  const { procedure, cashForFraction } = draft.expiry.rules.expiry;
  return (
    <EntryList
      draft={draft}
      list="requests"
      fields={(request, change, path) => {
        // IME has one kind of request, so the select shows only if an imported scenario has another.
        const kind = { label: t("editor.requests.settlement"), error: draft.errorAt(path("settlement")) };
        const hasKinds = procedure.value !== "into-futures" || request.settlement !== "physical";
        return (
          <>
            <PartySelect
              label={t("editor.requests.account")}
              accounts={draft.expiry.accounts}
              names={names}
              value={request.account}
              onChange={(account) => change({ account })}
            />
            <SeriesSelect
              draft={draft}
              names={names}
              value={request.series}
              onChange={(series) => change({ series })}
            />
            {hasKinds && (
              <Select
                {...kind}
                value={request.settlement}
                choices={SETTLEMENTS.map((value) => ({ value, label: t(`settlement.${value}`) }))}
                onChange={(settlement) => change({ settlement })}
              />
            )}
            <CountField
              label={t("editor.count")}
              placeholder={t("editor.all")}
              value={request.count}
              onChange={(count) => change({ count })}
              onClear={() => change({ count: undefined })}
            />
            <div className={styles.switches}>
              {procedure.value === "two-days" && request.settlement !== "cash" && (
                <Switch
                  label={t("consent.outOfMoney")}
                  checked={request.outOfMoney ?? false}
                  onChange={(outOfMoney) => change({ outOfMoney })}
                />
              )}
              {cashForFraction.value && request.settlement !== "physical" && (
                <Switch
                  label={t("consent.fraction")}
                  checked={request.fraction ?? false}
                  onChange={(fraction) => change({ fraction })}
                />
              )}
            </div>
          </>
        );
      }}
    />
  );
}
