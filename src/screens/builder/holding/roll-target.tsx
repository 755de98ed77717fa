import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { type Contract, expiriesOf, instrumentId } from "../../../engine/instruments/index.ts";
import { nearestTarget } from "../../../engine/strategies/index.ts";
import { Select } from "../../../ui/controls/select.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";

interface RollTargetProps {
  targets: readonly Contract[];
  value: Contract;
  onChange(target: Contract | undefined): void;
}

/** The month and the strike to roll to. */
export function RollTarget({ targets, value, onChange }: RollTargetProps): ReactNode {
  const { t } = useTranslation(["holding", "common"]);
  const format = useFormat();
  const inMonth = targets
    .filter(({ expiry }) => expiry === value.expiry)
    .sort((a, b) => Number(a.strike) - Number(b.strike));
  const sizesDiffer = inMonth.some(({ size }) => size !== value.size);
  return (
    <>
      <Select
        label={t("roll.expiry")}
        value={value.expiry}
        choices={expiriesOf(targets).map((month) => ({
          value: month,
          label: format.longDate(month, { year: false }),
        }))}
        onChange={(month) => onChange(nearestTarget(targets, month, value.strike))}
      />
      <Select
        label={t("roll.strike")}
        value={instrumentId(value)}
        choices={inMonth.map((target) => ({
          value: instrumentId(target),
          label:
            format.amount(target.strike) +
            (sizesDiffer ? ` (${t("common:quantity.units", { count: target.size })})` : ""),
        }))}
        onChange={(id) => onChange(inMonth.find((target) => instrumentId(target) === id))}
      />
    </>
  );
}
