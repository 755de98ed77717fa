import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { type Valuation, valuesByStyle } from "../../../../engine/analysis/index.ts";
import { sideOf } from "../../../../engine/core/index.ts";
import { quotedPer } from "../../../../engine/instruments/index.ts";
import { openOptions } from "../../../../engine/portfolio/index.ts";
import { useFormat } from "../../../../ui/i18n/use-format.ts";
import { Note, Stack } from "../../../../ui/layout/layout.tsx";
import { Table } from "../../../../ui/layout/table.tsx";
import { useBuilder } from "../../builder.ts";
import { useStrategyText } from "../../strategy-text.ts";

/** What each option would be worth if it could be exercised early, as no listed one can. */
export function AmericanTable({ valuation }: { valuation: Valuation }): ReactNode {
  const { t } = useTranslation("panels");
  const format = useFormat();
  const { legName } = useStrategyText();
  const { strategy } = useBuilder();
  const { book, market } = strategy;
  const { rules } = market;
  return (
    <Stack gap={2}>
      <Table
        caption={t(`american.caption.${quotedPer(rules)}`, { unit: format.unitName })}
        columns={[t("greeks.leg"), t("american.european"), t("american.american"), t("american.early")]}
      >
        {openOptions(book, market).map((position, index) => {
          const { european, american, early } = valuesByStyle(position, book, market, valuation);
          return (
            <tr key={index}>
              <th scope="row">{legName(strategy, position.instrument, sideOf(position.count))}</th>
              {[european, american, early].map((value, column) => (
                <td key={column}>{format.amount(value, { decimals: european < 1000 ? 2 : 0 })}</td>
              ))}
            </tr>
          );
        })}
      </Table>
      <Note>
        {t("american.note")} {t(`american.${rules.underlying.name}`)}
      </Note>
    </Stack>
  );
}
