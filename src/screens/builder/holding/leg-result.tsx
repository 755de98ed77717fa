import { CircleX, Repeat } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Amount } from "../../../engine/core/index.ts";
import { instrumentId, isContract } from "../../../engine/instruments/index.ts";
import { closeOf, isOption, type Trade, type TradeResult } from "../../../engine/portfolio/index.ts";
import {
  isImplausible,
  withContractMark,
  withImpliedVolatilities,
  withToday,
} from "../../../engine/strategies/index.ts";
import { amountField, priceField } from "../../../formats/documents/fields.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { AmountField } from "../../../ui/fields/fields.tsx";
import { Note } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { useBuilder } from "../builder.ts";
import { useStrategyText } from "../strategy-text.ts";
import styles from "./holding.module.css";
import { OpenPosition } from "./open-position.tsx";
import { ResultLine } from "./result-line.tsx";

/** What one leg has made, and for an open one its price now and the ways out of it. */
export function LegResult({ leg, result }: { leg: Trade; result: TradeResult }): ReactNode {
  const { t } = useTranslation("holding");
  const { strategy, readOnly, view, edit } = useBuilder();
  const { quantity } = useStrategyText();
  const { instrument } = leg;
  const { closed, opened, unrealised, position } = result;
  const setClose = (close: Amount): void =>
    void edit(
      isContract(instrument)
        ? withImpliedVolatilities(withContractMark(strategy, instrument, { close }))
        : withToday(strategy, { price: close }),
      { field: instrumentId(instrument) },
    );
  const trade = (kind: "close" | "roll"): void => view.setState({ trading: { instrument, kind } });
  return (
    <>
      {position && Math.abs(position.count) !== leg.count && (
        <p className={styles.open}>
          <OpenPosition position={position} />
        </p>
      )}
      {closed && opened > 0 && (
        <Notice>
          {t(`reversed.${leg.side}`, {
            closed: quantity(strategy, instrument, closed.count),
            opened: quantity(strategy, instrument, opened),
          })}
        </Notice>
      )}
      {closed && (
        <ResultLine
          label={t("leg.realised", { quantity: quantity(strategy, instrument, closed.count) })}
          result={closed.result}
        />
      )}
      {position && unrealised && (
        <>
          <div className={styles.now}>
            <AmountField
              label={t("leg.priceNow")}
              schema={isContract(instrument) ? amountField : priceField}
              value={closeOf(position, strategy.market)}
              onChange={setClose}
            />
            <ResultLine label={t("leg.unrealised")} result={unrealised} />
          </div>
          {isOption(position) && isImplausible(position, strategy.market) && (
            <Note className={styles.doubt}>{t("leg.implausible")}</Note>
          )}
          {!readOnly && (
            <div className={`${styles.actions} screen-only`}>
              <Button icon={CircleX} aria-haspopup="dialog" onClick={() => trade("close")}>
                {t("close.action")}
              </Button>
              {isContract(instrument) && (
                <Button icon={Repeat} aria-haspopup="dialog" onClick={() => trade("roll")}>
                  {t("roll.action")}
                </Button>
              )}
            </div>
          )}
        </>
      )}
    </>
  );
}
