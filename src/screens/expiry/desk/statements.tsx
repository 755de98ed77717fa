import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { expiryStatement } from "../../../engine/clearing/index.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useText } from "../../../ui/i18n/use-text.ts";
import { Note, Stack } from "../../../ui/layout/layout.tsx";
import { Money } from "../../../ui/money.tsx";
import type { Performance } from "../theatre/use-performance.ts";
import styles from "./desk.module.css";
import { SumLine } from "./sum-line.tsx";

const MOST_STATEMENTS = 12;

function Statement({
  performance: { show, names },
  account,
}: {
  performance: Performance;
  account: string;
}): ReactNode {
  const { t } = useTranslation("expiry");
  const label = useText("terms");
  const format = useFormat();
  const statement = useMemo(() => expiryStatement(show.expiry, show.steps, account), [show, account]);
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
            <SumLine key={line.key} label={label(line.key)}>
              <Money value={line.value} signed />
            </SumLine>
          ))}
          {moved.map((asset) => (
            <SumLine key={asset} label={t(`statement.${asset}`)}>
              {format.number(statement[asset], { signed: true })}
            </SumLine>
          ))}
          <SumLine label={label(value.key)} term={value} total>
            <Money value={value.value} signed />
          </SumLine>
        </dl>
      )}
    </div>
  );
}

/** What expiry did to each party, once it is over. */
export function Statements({ performance, party }: { performance: Performance; party: string }): ReactNode {
  const { t } = useTranslation("expiry");
  const { show, player } = performance;
  if (player.last < player.count - 1) return <Note>{t("statement.later")}</Note>;
  const accounts = party === "" ? show.expiry.accounts.map(({ id }) => id) : [party];
  return (
    <Stack>
      <Note>{t("statement.lead")}</Note>
      {accounts.slice(0, MOST_STATEMENTS).map((account) => (
        <Statement key={account} performance={performance} account={account} />
      ))}
      {accounts.length > MOST_STATEMENTS && (
        <Note>{t("statement.more", { count: accounts.length - MOST_STATEMENTS })}</Note>
      )}
    </Stack>
  );
}
