import { ChartSpline, TriangleAlert } from "lucide-react";
import { type ReactNode, Suspense, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { strikeRows } from "../../../engine/analysis/index.ts";
import { daysBetween, type JalaliDate, partsOf } from "../../../engine/core/index.ts";
import { expiriesOf } from "../../../engine/instruments/index.ts";
import { busiestExpiry, hasQuote, type MarketContract } from "../../../engine/market/index.ts";
import { boardMarket, withOpening, withPicks } from "../../../engine/strategies/index.ts";
import { writeStrategy } from "../../../formats/documents/strategy.ts";
import { openDocument } from "../../../platform/links/links.ts";
import { setParams, useParam } from "../../../platform/links/location.ts";
import { startOn } from "../../../platform/site/broker-fees.ts";
import { Button } from "../../../ui/controls/button.tsx";
import type { Choice } from "../../../ui/controls/segmented.tsx";
import { Tabs } from "../../../ui/controls/tabs.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Note, Stack } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { Money } from "../../../ui/money.tsx";
import { Assumptions, PriceField } from "./assumptions.tsx";
import styles from "./board.module.css";
import { ChainTable } from "./chain-table.tsx";
import { ContractSheet } from "./contract-sheet.tsx";
import { priceContext } from "./price-context.ts";
import { SelectionBar } from "./selection-bar.tsx";
import { type CorrectedBoard, useBoardSession, usePicks } from "./session.ts";
import { Smile } from "./smile.tsx";
import { useBoardName } from "./use-board-name.ts";

interface ChainViewProps {
  board: CorrectedBoard;
  dateGuessed: boolean;
  /** The contract whose sheet is open. */
  opened: MarketContract | undefined;
  onOpen(contract: MarketContract | undefined): void;
}

/** One underlying: its expiries as tabs, each with its strikes and its smile. */
export function ChainView({ board, dateGuessed, opened, onOpen }: ChainViewProps): ReactNode {
  const { t } = useTranslation(["market", "common"]);
  const format = useFormat();
  const rate = useBoardSession((session) => session.rate);
  const nameOf = useBoardName();
  const picks = usePicks(board);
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
          <bdi>{nameOf(board)}</bdi>
        </h2>
        {board.price && (
          <p className={styles.price}>
            <Money value={board.price} />
            {priceContext(board.rules) && <small> {t("chain.perGram")}</small>}
          </p>
        )}
        {board.queue && (
          <span className={styles.tag}>
            <TriangleAlert size={12} aria-hidden />
            {t(`queue.${board.queue}.short`)}
          </span>
        )}
        <p className={styles.date}>
          {t(board.sample ? "chain.sample" : dateGuessed ? "chain.dateGuessed" : "chain.date", {
            date: board.date,
          })}
        </p>
      </div>
      {board.priceLacking && (
        <Stack gap={2} className={styles.asking}>
          <Notice>{t("chain.priceLacking")}</Notice>
          <PriceField board={board} />
        </Stack>
      )}
      {!board.contracts.some(hasQuote) && <Note className={styles.asking}>{t("chain.unquoted")}</Note>}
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
          {board.queue && <Notice>{t(`queue.${board.queue}.long`, { name: board.name })}</Notice>}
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
            <Assumptions board={board} priceAsked={board.priceLacking} />
          </div>
        </Stack>
      </Tabs>
      <Suspense>
        {empty && picks.size > 0 && <SelectionBar board={board} strategy={withPicks(empty, picks)} />}
      </Suspense>
      {opened && (
        <ContractSheet board={board} contract={opened} picks={picks} onClose={() => onOpen(undefined)} />
      )}
    </section>
  );
}
