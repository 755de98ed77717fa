import { ChevronDown } from "lucide-react";
import { lazy, type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { builtInBoardOf, exampleOf } from "../../engine/market/index.ts";
import { firstExpiry, openContracts, positionsOf } from "../../engine/portfolio/index.ts";
import { isEmpty, PRESETS, recognise } from "../../engine/strategies/index.ts";
import { useFormat } from "../../ui/i18n/use-format.ts";
import { useText } from "../../ui/i18n/use-text.ts";
import { Sheet } from "../../ui/layout/sheet.tsx";
import { useBuilder } from "./builder.ts";
import styles from "./title.module.css";
import { useUnderlyingName } from "./use-underlying-name.ts";

const BoardPicker = lazy(async () => ({ default: (await import("./board/board-picker.tsx")).BoardPicker }));

/** What has been built, and on which board. */
export function Title({ actions }: { actions?: ReactNode }): ReactNode {
  const { t } = useTranslation("build");
  const startName = useText("strategy-names");
  const format = useFormat();
  const { strategy, readOnly } = useBuilder();
  const name = useUnderlyingName();
  const [picking, setPicking] = useState(false);
  const start = recognise(strategy, PRESETS);
  const expiry =
    openContracts(strategy.book, strategy.market).length > 0 &&
    format.longDate(firstExpiry(strategy.book, strategy.market));

  return (
    <div className={styles.title}>
      <h1>
        {start
          ? startName(start.id)
          : t(
              isEmpty(strategy)
                ? "title.empty"
                : positionsOf(strategy.book, strategy.market).length > 0
                  ? "title.own"
                  : "title.closed",
            )}
      </h1>
      <div className={`${styles.actions} screen-only`}>{actions}</div>
      <button
        type="button"
        className={styles.board}
        disabled={readOnly}
        aria-haspopup="dialog"
        onClick={() => setPicking(true)}
      >
        <span className="visually-hidden">{t("board.change")}: </span>
        <bdi className={styles.name}>{name}</bdi> <span>{format.money(strategy.market.price)}</span>{" "}
        {(exampleOf(strategy.market) || builtInBoardOf(strategy.market)) && (
          <span className={styles.example}>{t("title.example")}</span>
        )}{" "}
        {expiry && <span className={styles.expiry}>{t("title.expiry", { expiry })}</span>}
        {!readOnly && <ChevronDown size={18} aria-hidden />}
      </button>
      {picking && (
        <Sheet title={t("board.change")} onClose={() => setPicking(false)}>
          <BoardPicker onPicked={() => setPicking(false)} />
        </Sheet>
      )}
    </div>
  );
}
