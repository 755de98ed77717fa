import { ChartSpline } from "lucide-react";
import { type ReactNode, Suspense, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { strikeRows } from "../../../engine/analysis/index.ts";
import { daysBetween, type JalaliDate, partsOf } from "../../../engine/core/index.ts";
import { expiriesOf } from "../../../engine/instruments/index.ts";
import { busiestExpiry, type MarketContract, type UnderlyingBoard } from "../../../engine/market/index.ts";
import { boardMarket, withOpening, withPicks } from "../../../engine/strategies/index.ts";
import { writeStrategy } from "../../../formats/documents/strategy.ts";
import { openDocument } from "../../../platform/links/links.ts";
import { setParams, useParam } from "../../../platform/links/location.ts";
import { startOn } from "../../../platform/site/broker-fees.ts";
import { Button } from "../../../ui/controls/button.tsx";
import type { Choice } from "../../../ui/controls/segmented.tsx";
import { Tabs } from "../../../ui/controls/tabs.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Stack } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { Money } from "../../../ui/money.tsx";
import { Assumptions, PriceField } from "./assumptions.tsx";
import styles from "./board.module.css";
import { ChainTable } from "./chain-table.tsx";
import { ContractSheet } from "./contract-sheet.tsx";
import { priceContext } from "./price-context.ts";
import { SelectionBar } from "./selection-bar.tsx";
import { useBoardEdits, useBoardSession } from "./session.ts";
import { Smile } from "./smile.tsx";

interface ChainViewProps {
  board: UnderlyingBoard;
  dateGuessed: boolean;
  /** The contract whose sheet is open. */
  opened: MarketContract | undefined;
  onOpen(contract: MarketContract | undefined): void;
}

/** One underlying: its expiries as tabs, each with its strikes and its smile. */
export function ChainView({ board: loaded, dateGuessed, opened, onOpen }: ChainViewProps): ReactNode {
  const { t } = useTranslation(["market", "common"]);
  const format = useFormat();
  const rate = useBoardSession((session) => session.rate);
  const { picks, corrections } = useBoardEdits(loaded);
  const board = useMemo(() => ({ ...loaded, ...corrections }), [loaded, corrections]);
  const expiries = expiriesOf(board.contracts);
  const asked = useParam("expiry");
  const expiry = expiries.find((date) => date === asked) ?? busiestExpiry(board);
  const rows = useMemo(() => strikeRows(board, expiry, rate), [board, expiry, rate]);
  const empty =
    useMemo(
      () => board.price && startOn(boardMarket(board, board.price, expiry, rate)),
      [board, expiry, rate],
    ) || undefined;
  const tabOf = (value: JalaliDate): Choice<JalaliDate> => ({
    value,
    label: format.longDate(value, { year: partsOf(value).year !== partsOf(board.date).year }),
  });

  return (
    <section className={styles.chain}>
      <div className={styles.banner}>
        <h2>
          <bdi>{board.name || t("unnamed")}</bdi>
        </h2>
        {board.price && (
          <p className={styles.price}>
            <Money value={board.price} />
            {priceContext(board.rules) && <small> {t("chain.perGram")}</small>}
          </p>
        )}
        <p className={styles.date}>
          {t(dateGuessed ? "chain.dateGuessed" : "chain.date", { date: board.date })}
        </p>
      </div>
      {loaded.price === null && (
        <Stack gap={2} className={styles.asking}>
          <Notice>{t("chain.priceLacking")}</Notice>
          <PriceField board={board} />
        </Stack>
      )}
      <Tabs
        label={t("chain.expiries")}
        value={expiry}
        choices={expiries.map(tabOf)}
        onChange={(date) => setParams({ expiry: date })}
      >
        <Stack gap={5}>
          <ChainTable
            board={board}
            rows={rows}
            days={daysBetween(board.date, expiry)}
            picks={picks}
            onOpen={onOpen}
          />
          <div className={styles.below}>
            {empty && picks.size === 0 && (
              <Button
                variant="primary"
                icon={ChartSpline}
                className={styles.build}
                onClick={() => openDocument(writeStrategy(withOpening(empty, expiry)))}
              >
                {t("chain.build")}
              </Button>
            )}
            <Smile board={board} rows={rows} />
            <Assumptions board={board} priceAsked={loaded.price === null} />
          </div>
        </Stack>
      </Tabs>
      <Suspense>
        {empty && picks.size > 0 && <SelectionBar board={board} strategy={withPicks(empty, picks)} />}
      </Suspense>
      {opened && board.contracts.includes(opened) && (
        <ContractSheet board={board} contract={opened} picks={picks} onClose={() => onOpen(undefined)} />
      )}
    </section>
  );
}
