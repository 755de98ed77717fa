import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { valuesByStyle } from "../../../../engine/analysis/index.ts";
import type { JalaliDate } from "../../../../engine/core/index.ts";
import { rulesOf } from "../../../../engine/rules/index.ts";
import { optionLegs, type Strategy } from "../../../../engine/strategies/index.ts";
import { useFormat } from "../../../../ui/i18n/use-format.ts";
import { Note, Stack } from "../../../../ui/layout/layout.tsx";
import { Table } from "../../../../ui/layout/table.tsx";
import { useWording } from "../wording.ts";

/** What each option would be worth if it could be exercised early, as no listed one can. */
export function AmericanTable({ strategy, day }: { strategy: Strategy; day: JalaliDate }): ReactNode {
  const { t } = useTranslation("depth");
  const format = useFormat();
  const { legName } = useWording();
  const rules = rulesOf(strategy);
  return (
    <Stack gap={2}>
      <Table
        caption={t(`american.caption.${rules.contract.premiumPer.value}`, { unit: format.unitName })}
        columns={[t("greeks.leg"), t("american.european"), t("american.american"), t("american.early")]}
      >
        {optionLegs(strategy).map((leg, index) => {
          const { european, american, early } = valuesByStyle(strategy, leg, day);
          return (
            <tr key={index}>
              <th scope="row">{legName(strategy, leg)}</th>
              {[european, american, early].map((value, column) => (
                <td key={column}>{format.amount(value, { decimals: european < 1000 ? 2 : 0 })}</td>
              ))}
            </tr>
          );
        })}
      </Table>
      <Note>
        {t("american.note")} {t(`american.${rules.underlying}`)}
      </Note>
    </Stack>
  );
}
