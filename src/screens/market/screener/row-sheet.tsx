import { ChartSpline } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import type { Calculation, Numeric } from "../../../engine/core/index.ts";
import type { UnderlyingBoard } from "../../../engine/market/index.ts";
import { isOption } from "../../../engine/portfolio/index.ts";
import {
  boardMarket,
  rowStrategy,
  rowWarnings,
  rowWorking,
  type ScreenFigure,
  type ScreenLeg,
  type ScreenRow,
} from "../../../engine/strategies/index.ts";
import { writeStrategy } from "../../../formats/documents/strategy.ts";
import { openDocument } from "../../../platform/links/links.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Figure, Figures } from "../../../ui/explanation/figure.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Note, Stack } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { Sheet } from "../../../ui/layout/sheet.tsx";
import { Money } from "../../../ui/money.tsx";
import { useBoardSession } from "../board/session.ts";
import { useBoardName } from "../board/use-board-name.ts";
import { RowFigure } from "./row-parts.tsx";
import styles from "./rows.module.css";
import type { ScreenAnswer } from "./use-screen.ts";
import { useScreenText } from "./use-screen-text.ts";

function LegLine({
  leg: { trade, unit, symbol = "" },
  board,
}: {
  leg: ScreenLeg;
  board: UnderlyingBoard;
}): ReactNode {
  const { t } = useTranslation(["screener", "common"]);
  const format = useFormat();
  const { side, count, price } = trade;
  const quantity = t(`common:quantity.${unit}`, { count });
  return (
    <li className={styles.leg}>
      <span className={styles[side]}>{t(`sides.${side}`)}</span>{" "}
      <span>
        {t("leg", {
          quantity,
          name: isOption(trade) ? format.symbol(symbol) : format.name(board.name),
          price,
        })}{" "}
        {isOption(trade) && (
          <small>
            {t("terms", { ...trade.instrument, type: t(`common:instrument.${trade.instrument.type}`) })}
          </small>
        )}
      </span>
    </li>
  );
}

interface RowSheetProps {
  row: ScreenRow;
  answer: ScreenAnswer;
  onClose(): void;
}

/** One lot of a row: its trades, each figure with its working, and the way to the builder. */
export function RowSheet({ row, answer: { market, query }, onClose }: RowSheetProps): ReactNode {
  const { t } = useTranslation(["screener", "market"]);
  const text = useScreenText();
  const nameOf = useBoardName();
  const rate = useBoardSession((session) => session.rate);
  const board = market.boards.find(({ id }) => id === row.boardId) as UnderlyingBoard;
  const fees = market.settings.fees[board.rules.exchange];
  const [strategy, working] = useMemo(() => {
    const position = rowStrategy(row, boardMarket(board, row.price, row.expiry, rate), fees);
    return [position, rowWorking(row, position)] as const;
  }, [row, board, rate, fees]);
  const { yearly, period, result, capital, cost, margin, maxLoss, turned, breakEvens } = working;
  const [risk, warnings] = [text.risk(row), rowWarnings(row)];

  const figure = (
    name: Exclude<ScreenFigure, "days" | "worstLossShare">,
    terms: (Calculation | undefined)[],
    rials?: Numeric,
  ): ReactNode => (
    <Figure
      label={t(name === "cost" && row.cost < 0 ? "received" : `figures.${name}`)}
      terms={terms.filter((term) => term !== undefined)}
      meaning={t(
        name === "capital" && query.strategy === "short-put" ? "meanings.cashBacked" : `meanings.${name}`,
      )}
      caveat={name === "worstLoss" && turned.worst && t("turned")}
    >
      {rials === undefined ? <RowFigure row={row} figure={name} /> : <Money value={rials} />}
    </Figure>
  );

  return (
    <Sheet title={`${text.strategyName(query.strategy)} ${nameOf(board)}`} onClose={onClose}>
      <Stack>
        <div>
          <ul className={styles.legs}>
            {row.legs.map((leg, index) => (
              <LegLine key={index} leg={leg} board={board} />
            ))}
          </ul>
          <Note>
            {t("priceNow", { price: row.price })}.{" "}
            {t("market:contract.expiry", { expiry: row.expiry, count: row.days })}
            {board.sample && `. ${t("market:sample.note")}`}
          </Note>
        </div>
        <Button variant="primary" icon={ChartSpline} onClick={() => openDocument(writeStrategy(strategy))}>
          {t("open")}
        </Button>
        <Figures compact>
          {figure("yearlyReturn", [yearly ?? period])}
          {figure("periodReturn", [period])}
          <Figure
            label={t("result")}
            terms={[result]}
            meaning={t(fees.charged ? "meanings.result" : "meanings.resultNoFees")}
          >
            <Money signed value={result.value} />
          </Figure>
          {figure("capital", [capital], capital.value)}
          {figure("cushion", [working.cushion])}
          <Figure
            label={t("breakEven")}
            terms={[...breakEvens, ...(working.breakEvenMove ? [working.breakEvenMove] : [])]}
            meaning={t("meanings.breakEvenMove")}
          >
            {text.breakEvens(row)}
          </Figure>
          {figure(
            "worstLoss",
            [turned.worst, maxLoss.term, working.worstLossShare],
            maxLoss.unlimited || row.worstLoss <= 0 ? undefined : row.worstLoss,
          )}
          {figure("lots", [working.lots])}
          {figure("cost", [cost], Math.abs(row.cost))}
          {figure("margin", [margin.required], margin.required.value)}
        </Figures>
        {(risk || warnings.length > 0) && (
          <Notice>
            <ul className={styles.warnings}>
              {risk && <li>{risk}</li>}
              {warnings.map((warning) => (
                <li key={warning}>
                  {warning === "buy-queue" || warning === "sell-queue"
                    ? t(`market:queue.${row.queue ?? "buy"}.long`, { name: board.name })
                    : t(`warnings.${warning}.long`)}
                </li>
              ))}
            </ul>
          </Notice>
        )}
        <Note>{t(fees.charged ? "oneLot" : "oneLotNoFees")}</Note>
      </Stack>
    </Sheet>
  );
}
