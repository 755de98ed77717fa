import { Download } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { explainTransfer } from "../../../engine/expiry/statement.ts";
import { accountOf, signedAmount, type Transfer } from "../../../engine/expiry/steps.ts";
import { CSV_TYPE } from "../../../formats/csv.ts";
import { classNames } from "../../../ui/class-names.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { download } from "../../../ui/download.ts";
import { WhyButton } from "../../../ui/explanation/figure.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Note, Stack } from "../../../ui/layout/layout.tsx";
import { Money } from "../../../ui/money.tsx";
import type { Performance } from "../theatre/use-performance.ts";
import styles from "./desk.module.css";
import { entriesFor, ledgerCsv } from "./ledger-csv.ts";

const MOST_ENTRIES = 120;

function Entry({
  transfer,
  performance: { show, names },
}: {
  transfer: Transfer;
  performance: Performance;
}): ReactNode {
  const { t } = useTranslation("expiry");
  const format = useFormat();
  const term = useMemo(() => explainTransfer(show.expiry, transfer), [show, transfer]);
  const change = signedAmount(transfer);
  const why = t(`ledger.why.${transfer.why}`);
  return (
    <tr>
      <th scope="row">
        <bdi>{names.party(accountOf(transfer))}</bdi>
      </th>
      <td>
        {why}
        {show.expiry.series.length > 1 && <small>{names.series(transfer.series)}</small>}
      </td>
      <td className={styles.amount}>
        {transfer.what === "cash" ? (
          <Money value={change} signed />
        ) : (
          <>
            {format.number(change, { signed: true, decimals: 4 })}{" "}
            <small>{t(`ledger.unit.${transfer.what}`)}</small>
          </>
        )}
      </td>
      <td className={styles.ask}>{term && <WhyButton name={why} terms={[term]} />}</td>
    </tr>
  );
}

/** Every movement so far, the newest first, as each account sees it. */
export function Ledger({ performance, party }: { performance: Performance; party: string }): ReactNode {
  const { t } = useTranslation("expiry");
  const { show, player, names } = performance;
  let room = MOST_ENTRIES;
  const groups = show.steps
    .slice(0, player.index + 1)
    .map((step, index) => ({ index, entries: entriesFor(step.transfers, party) }))
    .reverse()
    .map(({ index, entries }) => {
      room -= entries.length;
      return { index, entries: entries.slice(0, Math.max(0, room + entries.length)) };
    })
    .filter(({ entries }) => entries.length > 0);

  function save(): void {
    const reached = { ...show, steps: show.steps.slice(0, player.last + 1) };
    download("ekhtiar-ledger.csv", ledgerCsv(reached, party, names, t), CSV_TYPE);
  }

  return (
    <Stack gap={2}>
      {groups.length === 0 && <Note>{t("ledger.empty")}</Note>}
      {groups.length > 0 && (
        <table className={styles.ledger} aria-label={t("desk.ledger")}>
          <thead className="visually-hidden">
            <tr>
              {(["party", "why", "change", "working"] as const).map((column) => (
                <th key={column} scope="col">
                  {t(`ledger.csv.${column}`)}
                </th>
              ))}
            </tr>
          </thead>
          {groups.map(({ index, entries }) => (
            <tbody key={index} className={classNames(index === player.index && styles.newest)}>
              <tr>
                <th scope="rowgroup" colSpan={4} className={styles.group}>
                  {t("ledger.step", { number: index + 1 })}
                </th>
              </tr>
              {entries.map((transfer, place) => (
                <Entry key={place} transfer={transfer} performance={performance} />
              ))}
            </tbody>
          ))}
        </table>
      )}
      {room < 0 && <Note>{t("ledger.more", { count: -room })}</Note>}
      <div>
        <Button icon={Download} onClick={save}>
          {t("ledger.export")}
        </Button>
      </div>
    </Stack>
  );
}
