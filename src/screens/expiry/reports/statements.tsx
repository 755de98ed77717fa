import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { expiryStatement } from "../../../engine/clearing/index.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useText } from "../../../ui/i18n/use-text.ts";
import { Note, Stack } from "../../../ui/layout/layout.tsx";
import { Money } from "../../../ui/money.tsx";
import type { Playback } from "../playback/use-playback.ts";
import styles from "./reports.module.css";
import { StatementRow } from "./statement-row.tsx";

const MAX_STATEMENTS = 12;

function Statement({
  playback: { settled, names },
  account,
}: {
  playback: Playback;
  account: string;
}): ReactNode {
  const { t } = useTranslation("expiry");
  const label = useText("terms");
  const format = useFormat();
  const statement = useMemo(
    () => expiryStatement(settled.expiry, settled.steps, account),
    [settled, account],
  );
  const { lines, value } = statement;
  const moved = (["shares", "futures"] as const).filter((asset) => statement[asset] !== 0);
  return (
    <div>
      <p className={styles.heading}>
        <bdi>{names.party(account)}</bdi>
      </p>
      {lines.length + moved.length === 0 ? (
        <Note>{t("statement.nothing")}</Note>
      ) : (
        <dl>
          {lines.map((line) => (
            <StatementRow key={line.key} label={label(line.key)}>
              <Money value={line.value} signed />
            </StatementRow>
          ))}
          {moved.map((asset) => (
            <StatementRow key={asset} label={t(`statement.${asset}`)}>
              {format.number(statement[asset], { signed: true })}
            </StatementRow>
          ))}
          <StatementRow label={label(value.key)} term={value} total>
            <Money value={value.value} signed />
          </StatementRow>
        </dl>
      )}
    </div>
  );
}

/** Each party's settlement statement, available once no decision is pending. */
export function Statements({ playback, party }: { playback: Playback; party: string }): ReactNode {
  const { t } = useTranslation("expiry");
  const { settled, player } = playback;
  if (player.last < player.count - 1) return <Note>{t("statement.later")}</Note>;
  const accounts = party === "" ? settled.expiry.accounts.map(({ id }) => id) : [party];
  return (
    <Stack>
      <Note>{t("statement.lead")}</Note>
      {accounts.slice(0, MAX_STATEMENTS).map((account) => (
        <Statement key={account} playback={playback} account={account} />
      ))}
      {accounts.length > MAX_STATEMENTS && (
        <Note>{t("statement.more", { count: accounts.length - MAX_STATEMENTS })}</Note>
      )}
    </Stack>
  );
}
