import { useTranslation } from "react-i18next";
import type { Amount } from "../../../engine/core/index.ts";
import type { UnderlyingBoard } from "../../../engine/market/index.ts";
import {
  SCREEN_FIGURES,
  type ScreenedId,
  type ScreenFigure,
  type ScreenRow,
  symbolsOf,
} from "../../../engine/strategies/index.ts";
import { toCsv } from "../../../formats/csv.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import type { ScreenedMarket } from "./screener.worker.ts";
import { FIGURE_UNITS, useScreenText } from "./use-screen-text.ts";

/** Each line says whose prices it has and whether fees count, since lines get copied out of their file. */
export function useRowsCsv(): (
  rows: readonly ScreenRow[],
  market: ScreenedMarket,
  strategy: ScreenedId,
) => string {
  const { t } = useTranslation(["screener", "common"]);
  const format = useFormat();
  const text = useScreenText();
  const inUnit = (name: string, unit = format.unitName): string => t("inUnit", { name, unit });
  const money = (rials: number | Amount): string => format.inUnit(rials).toDecimalPlaces(2).toString();

  function headingOf(figure: ScreenFigure): string {
    const [name, unit] = [t(`figures.${figure}`), FIGURE_UNITS[figure]];
    return unit === "count" ? name : inUnit(name, unit === "ratio" ? "%" : undefined);
  }
  function cellOf(figure: ScreenFigure, value: number | null): string | number {
    if (value === null) return "";
    if (value === Infinity) return t("common:unlimited");
    const unit = FIGURE_UNITS[figure];
    return unit === "rial" ? money(value) : unit === "ratio" ? (100 * value).toFixed(2) : value;
  }

  return (rows, { boards, settings }, strategy) => {
    const byId = new Map(boards.map((board) => [board.id, board]));
    const head = [
      t("strategy"),
      t("csv.underlying"),
      inUnit(t("csv.price")),
      t("figures.symbols"),
      inUnit(t("csv.trades")),
      t("csv.expiry"),
      ...SCREEN_FIGURES.map(headingOf),
      inUnit(t("result")),
      ...[1, 2].map((nth) => inUnit(`${t("breakEven")} ${nth}`)),
      t("csv.notes"),
      t("csv.date"),
      t("csv.basis"),
    ];
    const lines = rows.map((row) => {
      const { date, sample, rules } = byId.get(row.boardId) as UnderlyingBoard;
      const trades = row.legs.map(
        ({ trade, symbol = row.underlying }) =>
          `${t(`sides.${trade.side}`)} ${trade.count} ${symbol} @ ${money(trade.price)}`,
      );
      const basis = [
        sample && t("csv.sample"),
        t(settings.fees[rules.exchange].charged ? "csv.fees" : "csv.noFees"),
      ];
      return [
        text.strategyName(strategy),
        row.underlying,
        money(row.price),
        symbolsOf(row).join(" "),
        trades.join(" | "),
        row.expiry,
        ...SCREEN_FIGURES.map((figure) => cellOf(figure, row[figure])),
        money(row.result),
        ...[row.breakEvens[0], row.breakEvens[1]].map((price) => (price === undefined ? "" : money(price))),
        [...text.warnings(row), text.risk(row)].filter(Boolean).join(" | "),
        date,
        basis.filter(Boolean).join(" | "),
      ];
    });
    return toCsv([head, ...lines]);
  };
}
