import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { type Order, simulatedClose } from "../../../engine/account/index.ts";
import { moneyness } from "../../../engine/instruments/index.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { GlossaryText } from "../../../ui/glossary/glossary-text.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Note, Stack } from "../../../ui/layout/layout.tsx";
import { Table } from "../../../ui/layout/table.tsx";
import { useNames } from "../names.ts";
import { useRun } from "../use-run.ts";
import styles from "./trading.module.css";

/** What is listed on the day on show. Strikes that came after the first day say when. */
export function DayBoard({ onOrder }: { onOrder(order: Order): void }): ReactNode {
  const { t } = useTranslation(["account", "common"]);
  const format = useFormat();
  const names = useNames();
  const { run, rules, simulation, day, today, over, readOnly } = useRun();
  const unit = format.unitName;
  const past = simulation.days.slice(0, day + 1).reverse();
  return (
    <Stack gap={2}>
      <Table
        caption={t("board.caption", { day: names.day(today.date) })}
        columns={[
          t("board.strike", { unit: names.priceUnit }),
          t("board.call", { unit }),
          t("board.put", { unit }),
        ]}
      >
        {today.board.map(({ strike, size, expiry }) => {
          const usual = size === rules.contract.size.value;
          const since = usual ? past.find(({ listed }) => listed.includes(strike))?.date : undefined;
          const notes = [
            since &&
              (since === today.date
                ? t("board.new")
                : t("board.since", { date: format.longDate(since, { year: false }) })),
            !usual && t("trading.size", { size }),
            expiry !== run.expiry && format.date(expiry),
          ];
          return (
            <tr
              key={[strike, size, expiry].join()}
              className={since === today.date ? styles.fresh : undefined}
            >
              <th scope="row">
                {format.amount(strike)}{" "}
                <span className={styles.aside}>{notes.filter(Boolean).join(t("comma"))}</span>
              </th>
              {(["call", "put"] as const).map((type) => {
                const contract = { type, strike, size, expiry };
                const close = format.amount(simulatedClose(run, today, contract));
                return (
                  <td
                    key={type}
                    className={styles.quote}
                    data-moneyness={moneyness(rules, contract, today.price)}
                  >
                    <Button
                      variant="quiet"
                      disabled={over || readOnly}
                      aria-label={`${close}: ${names.instrument(contract)}`}
                      onClick={() => onOrder({ instrument: contract, side: "short", count: 1 })}
                    >
                      {close}
                    </Button>
                  </td>
                );
              })}
            </tr>
          );
        })}
      </Table>
      <Note>
        <GlossaryText>{t("board.note")}</GlossaryText>
      </Note>
    </Stack>
  );
}
