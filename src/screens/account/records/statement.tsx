import { CircleHelp, Download } from "lucide-react";
import { Fragment, type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { dailyStatement, type StatementLine } from "../../../engine/account/index.ts";
import type { Amount } from "../../../engine/core/index.ts";
import { UNDERLYING } from "../../../engine/instruments/index.ts";
import { CSV_TYPE, toCsv } from "../../../formats/csv.ts";
import { download } from "../../../platform/download.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { subjectName } from "../../../ui/explanation/calculation-value.ts";
import { WhySheet } from "../../../ui/explanation/why-sheet.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useText } from "../../../ui/i18n/use-text.ts";
import { Row, Stack } from "../../../ui/layout/layout.tsx";
import { Table } from "../../../ui/layout/table.tsx";
import { MoneyCell } from "../../../ui/money.tsx";
import { useNames } from "../names.ts";
import { useRun } from "../use-run.ts";
import styles from "./records.module.css";

const PAGE = 6;

/** A line's name, and what it concerns. */
function useLineName(): (line: StatementLine) => [name: string, detail: string] {
  const { t } = useTranslation("account");
  const { t: common } = useTranslation();
  const label = useText("terms");
  const format = useFormat();
  const names = useNames();
  return ({ transfer: { reason, working }, underlying }) => {
    // The clearing house names its own payments.
    const name = working.key.startsWith("expiry.") ? label(working.key) : t(`reason.${reason}.name`);
    const details = [
      working.subject && subjectName(working.subject, format, common),
      underlying &&
        t(underlying.startsWith("-") ? "statement.out" : "statement.in", {
          quantity: names.quantity(UNDERLYING, Number(underlying)),
        }),
    ].filter(Boolean);
    return [name, details.join(t("comma"))];
  };
}

/** Every movement up to the day on show, newest day first. A tap on a line shows its working. */
export function Statement(): ReactNode {
  const { t } = useTranslation("account");
  const format = useFormat();
  const names = useNames();
  const nameOf = useLineName();
  const days = dailyStatement(useRun().steps);
  const [shown, setShown] = useState(PAGE);
  const [asked, setAsked] = useState<StatementLine>();
  const balances = (unit: string): string[] => [
    t("statement.cash", { unit }),
    t("statement.posted", { unit }),
  ];
  const change = (value?: Amount): string | undefined => value && format.amount(value, { signed: true });

  function save(): void {
    const rows = days.flatMap(({ date, lines }) =>
      lines.map((line) => [date, ...nameOf(line), line.cash ?? "", line.posted ?? ""]),
    );
    download(
      "ekhtiar-statement.csv",
      toCsv([
        [t("table.date"), t("statement.what"), t("statement.detail"), ...balances(t("statement.rials"))],
        ...rows,
      ]),
      CSV_TYPE,
    );
  }

  return (
    <Stack gap={2} className={styles.statement}>
      <Table caption={t("statement.caption")} columns={[t("statement.what"), ...balances(format.unitName)]}>
        {days
          .slice(-shown)
          .reverse()
          .map(({ date, lines, after }) => (
            <Fragment key={date}>
              <tr className={styles.day}>
                <th scope="row">{t("statement.balance", { day: names.day(date) })}</th>
                <MoneyCell value={after.cash} />
                <MoneyCell value={after.posted} />
              </tr>
              {lines.map((line, index) => (
                <tr key={index}>
                  <th scope="row" className={styles.what}>
                    <button type="button" aria-haspopup="dialog" onClick={() => setAsked(line)}>
                      {nameOf(line)[0]}&nbsp;
                      <CircleHelp size={13} aria-hidden /> <small>{nameOf(line)[1]}</small>
                    </button>
                  </th>
                  <td>{change(line.cash)}</td>
                  <td className={styles.posted}>{change(line.posted)}</td>
                </tr>
              ))}
            </Fragment>
          ))}
      </Table>
      <Row>
        {shown < days.length && <Button onClick={() => setShown(shown * 3)}>{t("statement.earlier")}</Button>}
        <Button variant="quiet" icon={Download} onClick={save}>
          {t("statement.save")}
        </Button>
      </Row>
      {asked && (
        <WhySheet
          name={nameOf(asked)[0]}
          terms={[asked.transfer.working]}
          meaning={t(`reason.${asked.transfer.reason}.meaning`)}
          onClose={() => setAsked(undefined)}
        />
      )}
    </Stack>
  );
}
