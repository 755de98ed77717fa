import { useTranslation } from "react-i18next";
import { YEARLY_RANGE } from "../../../engine/analysis/index.ts";
import {
  isShortTerm,
  riskPaidFor,
  rowWarnings,
  type ScreenedId,
  type ScreenFigure,
  type ScreenRow,
} from "../../../engine/strategies/index.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { DASH } from "../board/figure-text.ts";
import { useBoardSession } from "../board/session.ts";

export const FIGURE_UNITS = {
  yearlyReturn: "ratio",
  periodReturn: "ratio",
  cushion: "ratio",
  breakEvenMove: "ratio",
  worstLoss: "rial",
  worstLossShare: "ratio",
  cost: "rial",
  margin: "rial",
  capital: "rial",
  days: "count",
  lots: "count",
} as const satisfies Record<ScreenFigure, string>;

export interface ScreenText {
  strategyName(id: ScreenedId): string;
  /** A value in its figure's unit. An amount comes without the unit's name. */
  value(figure: ScreenFigure, value: number): string;
  /** A row's figure, or the words that stand in its place. */
  figure(row: ScreenRow, figure: ScreenFigure): string;
  breakEvens(row: ScreenRow): string;
  /** What a high return is paid for. */
  risk(row: ScreenRow): string | undefined;
  /** Each in a word or two. */
  warnings(row: ScreenRow): string[];
}

export function useScreenText(): ScreenText {
  const { t } = useTranslation(["screener", "strategy-names", "common"]);
  const format = useFormat();
  const rate = useBoardSession((session) => session.rate);

  const value: ScreenText["value"] = (figure, number) =>
    FIGURE_UNITS[figure] === "ratio"
      ? format.percent(number)
      : FIGURE_UNITS[figure] === "rial"
        ? format.amount(number, { decimals: 0 })
        : format.number(number);

  return {
    value,
    strategyName: (id) => t(id === "short-put" ? "cashBackedPut" : `strategy-names:${id}`),
    figure(row, figure) {
      const number = row[figure];
      if (number === null)
        return figure === "lots" ? t("unknown") : figure === "cushion" ? t("noCushion") : DASH;
      if (number === Infinity) return t("common:unlimited");
      if (figure === "cushion" && row.headroom !== Infinity)
        return t(number === 1 ? "room.rise" : "room.both", { fall: number, rise: row.headroom });
      if (figure === "cushion" && number === 1) return t("anyFall");
      if (figure === "cost" && number < 0) return t("credit", { amount: value(figure, -number) });
      if ((figure === "worstLoss" || figure === "worstLossShare") && number <= 0) return t("noLoss");
      if (figure === "yearlyReturn" && number > YEARLY_RANGE.most)
        return t("over", { limit: YEARLY_RANGE.most });
      if (figure === "yearlyReturn" && number < YEARLY_RANGE.least)
        return t("under", { limit: YEARLY_RANGE.least });
      return figure.endsWith("Return") ? format.percent(number, { signed: true }) : value(figure, number);
    },
    breakEvens: ({ breakEvens }) =>
      format.list(breakEvens.map((price) => format.amount(price, { decimals: 0 }))) || t("noBreakEven"),
    risk(row) {
      const risk = riskPaidFor(row, rate);
      if (!risk) return undefined;
      const moves = { fall: row.cushion, rise: row.headroom, rate };
      return [
        t(`risks.${risk}`, moves),
        row.worstLoss === Infinity && t("risks.unlimited"),
        risk !== "interest" && isShortTerm(row) && t("risks.shortTerm", { count: row.days }),
      ]
        .filter(Boolean)
        .join(" ");
    },
    warnings: (row) =>
      rowWarnings(row).map((warning) =>
        warning === "buy-queue" && row.legs.some(({ doubts }) => doubts.includes("queue"))
          ? t("warnings.buy-queue.blocked")
          : t(`warnings.${warning}.short`),
      ),
  };
}
