import { ChevronDown } from "lucide-react";
import { lazy, type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { isPricedPerGram } from "../../engine/instruments/index.ts";
import { builtInBoardOf, hasExamplePrices, type MarketState } from "../../engine/market/index.ts";
import { positionsOf } from "../../engine/portfolio/index.ts";
import { isEmpty, movedToBoard, PRESETS, recognise } from "../../engine/strategies/index.ts";
import { startOn } from "../../platform/site/broker-fees.ts";
import { classNames } from "../../ui/class-names.ts";
import { useFormat } from "../../ui/i18n/use-format.ts";
import { useText } from "../../ui/i18n/use-text.ts";
import { Sheet } from "../../ui/layout/sheet.tsx";
import { useBuilder } from "./builder.ts";
import { Expiries } from "./expiries.tsx";
import styles from "./title.module.css";
import { useUnderlyingName } from "./use-underlying-name.ts";

const UnderlyingSearch = lazy(async () => ({
  default: (await import("./board/underlying-search.tsx")).UnderlyingSearch,
}));

function StrategyName(): ReactNode {
  const { t } = useTranslation("build");
  const presetName = useText("strategy-names");
  const { strategy, readOnly, view } = useBuilder();
  const preset = recognise(strategy, PRESETS);
  const isOpen = positionsOf(strategy.book, strategy.market).length > 0;
  const name = preset
    ? presetName(preset.id)
    : t(isEmpty(strategy) ? "title.empty" : isOpen ? "title.own" : "title.closed");
  return (
    <h1>
      {readOnly ? (
        name
      ) : (
        <button
          type="button"
          title={t("title.choose")}
          aria-haspopup="dialog"
          onClick={() => view.setState({ tool: "starts" })}
        >
          {name}
          <ChevronDown size={20} aria-hidden />
        </button>
      )}
    </h1>
  );
}

function UnderlyingButton(): ReactNode {
  const { t } = useTranslation("build");
  const format = useFormat();
  const { strategy, readOnly, tryEdit } = useBuilder();
  const { market } = strategy;
  const name = useUnderlyingName();
  const [picking, setPicking] = useState(false);
  function pick(next: MarketState): void {
    tryEdit(() => movedToBoard(strategy, startOn(next)), { milestone: true });
    setPicking(false);
  }
  const price = format.money(market.price, { decimals: 0 });
  return (
    <>
      <button
        type="button"
        className={styles.underlying}
        disabled={readOnly}
        aria-haspopup="dialog"
        onClick={() => setPicking(true)}
      >
        <span className="visually-hidden">{t("board.change")}: </span>
        <span>
          <span className={styles.name}>
            <bdi>{name}</bdi>{" "}
            {(hasExamplePrices(market) || builtInBoardOf(market)) && <small>{t("title.example")}</small>}
          </span>{" "}
          <small>{isPricedPerGram(market.rules) ? t("title.perGram", { price }) : price}</small>
        </span>
        {!readOnly && <ChevronDown size={16} aria-hidden />}
      </button>
      {picking && (
        <Sheet tall title={t("board.change")} onClose={() => setPicking(false)}>
          <UnderlyingSearch current={market} onPick={pick} />
        </Sheet>
      )}
    </>
  );
}

/** What has been built, on which underlying and to which expiry. Each of the three is also the way to change it. */
export function Title({ wide, actions }: { wide: boolean; actions?: ReactNode }): ReactNode {
  return (
    <div className={classNames(styles.title, wide && styles.wide)}>
      <StrategyName />
      <div className={`${styles.actions} screen-only`}>{actions}</div>
      <div className={styles.board}>
        <UnderlyingButton />
        <Expiries />
      </div>
    </div>
  );
}
