import { Download } from "lucide-react";
import { memo, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import {
  accountOf,
  type ClearingStep,
  type ClearingTransfer,
  type ExpiryScenario,
  explainTransfer,
  signedAmount,
} from "../../../engine/clearing/index.ts";
import { CSV_TYPE } from "../../../formats/csv.ts";
import { download } from "../../../platform/download.ts";
import { classNames } from "../../../ui/class-names.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { WhyButton } from "../../../ui/explanation/figure.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Note, Stack } from "../../../ui/layout/layout.tsx";
import { TableHead } from "../../../ui/layout/table.tsx";
import { Money } from "../../../ui/money.tsx";
import type { ScenarioNames } from "../names.ts";
import type { Playback } from "../playback/use-playback.ts";
import { entriesFor, ledgerCsv } from "./ledger-csv.ts";
import styles from "./reports.module.css";

const MAX_STEPS = 30;
const MAX_ENTRIES_PER_STEP = 8;
const COLUMNS = ["party", "why", "change", "working"] as const;

interface LedgerRowProps {
  transfer: ClearingTransfer;
  expiry: ExpiryScenario;
  names: ScenarioNames;
}

function LedgerRow({ transfer, expiry, names }: LedgerRowProps): ReactNode {
  const { t } = useTranslation("expiry");
  const format = useFormat();
  const term = explainTransfer(expiry, transfer);
  const change = signedAmount(transfer);
  const why = t(`ledger.why.${transfer.reason}`);
  return (
    <tr>
      <th scope="row">
        <bdi>{names.party(accountOf(transfer))}</bdi>
      </th>
      <td>
        {why}
        {expiry.series.length > 1 && <small>{names.series(transfer.series)}</small>}
      </td>
      <td className={styles.amount}>
        {transfer.asset === "cash" ? (
          <Money value={change} signed />
        ) : (
          <>
            {format.number(change, { signed: true, decimals: 4 })}{" "}
            <small>{t(`ledger.unit.${transfer.asset}`)}</small>
          </>
        )}
      </td>
      <td className={styles.ask}>{term && <WhyButton name={why} terms={[term]} />}</td>
    </tr>
  );
}

interface StepGroupProps extends Omit<LedgerRowProps, "transfer"> {
  step: ClearingStep;
  number: number;
  title: string;
  party: string;
}

/** One step's entries. Memoized, so that a new step renders only its own rows. */
const StepGroup = memo(function StepGroup({
  step,
  number,
  title,
  party,
  ...shared
}: StepGroupProps): ReactNode {
  const { t } = useTranslation("expiry");
  const entries = entriesFor(step.transfers, party);
  const unseen = entries.length - MAX_ENTRIES_PER_STEP;
  return (
    <>
      <tr>
        <th scope="rowgroup" colSpan={4} className={styles.group}>
          {t("ledger.step", { number, title })}
        </th>
      </tr>
      {entries.slice(0, MAX_ENTRIES_PER_STEP).map((transfer, place) => (
        <LedgerRow key={place} transfer={transfer} {...shared} />
      ))}
      {unseen > 0 && (
        <tr>
          <td colSpan={4}>
            <small>{t("panel.unseen", { count: unseen })}</small>
          </td>
        </tr>
      )}
    </>
  );
});

/** Every movement so far, the newest first, as each account sees it. */
export function LedgerReport({ playback, party }: { playback: Playback; party: string }): ReactNode {
  const { t } = useTranslation("expiry");
  const { settled, player, names, describe } = playback;
  const groups = settled.steps
    .slice(0, player.index + 1)
    .map((step, index) => ({ step, index, count: entriesFor(step.transfers, party).length }))
    .filter(({ count }) => count > 0)
    .reverse();
  const cut = groups.length > MAX_STEPS || groups.some(({ count }) => count > MAX_ENTRIES_PER_STEP);

  function save(): void {
    const open = { ...settled, steps: settled.steps.slice(0, player.last + 1) };
    download("ekhtiar-ledger.csv", ledgerCsv(open, party, names, t), CSV_TYPE);
  }

  return (
    <Stack gap={2}>
      {groups.length === 0 && <Note>{t("ledger.empty")}</Note>}
      {groups.length > 0 && (
        <div className={styles.sheet}>
          <table className={styles.ledger} aria-label={t("reports.ledger")}>
            <TableHead hidden columns={COLUMNS.map((column) => t(`ledger.csv.${column}`))} />
            {groups.slice(0, MAX_STEPS).map(({ step, index }) => (
              <tbody key={index} className={classNames(index === player.index && styles.newest)}>
                <StepGroup
                  {...{ step, party, names }}
                  number={index + 1}
                  title={describe(step).title}
                  expiry={settled.expiry}
                />
              </tbody>
            ))}
          </table>
        </div>
      )}
      {cut && <Note>{t("ledger.more")}</Note>}
      <div>
        <Button icon={Download} onClick={save}>
          {t("ledger.export")}
        </Button>
      </div>
    </Stack>
  );
}
