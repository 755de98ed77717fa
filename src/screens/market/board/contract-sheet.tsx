import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import {
  FIGURE_NAMES,
  type FigureName,
  type QuotedContract,
  quotedContract,
} from "../../../engine/analysis/index.ts";
import { daysBetween, type Side, signOf } from "../../../engine/core/index.ts";
import {
  bidAskSpread,
  dayChange,
  type MarketContract,
  quoteSize,
  tradablePrice,
  type UnderlyingBoard,
} from "../../../engine/market/index.ts";
import { listed, MAX_LEGS, type Picks } from "../../../engine/strategies/index.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Figure, Figures } from "../../../ui/explanation/figure.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Note, Row, Stack } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { Sheet } from "../../../ui/layout/sheet.tsx";
import { Money } from "../../../ui/money.tsx";
import styles from "./contract-sheet.module.css";
import { DayChange } from "./day-change.tsx";
import { DASH, figureText } from "./figure-text.ts";
import { priceContext } from "./price-context.ts";
import { setHolding, useBoardSession } from "./session.ts";

interface ContractSheetProps {
  board: UnderlyingBoard;
  contract: MarketContract;
  picks: Picks;
  onClose(): void;
}

/** Buys at the ask or sells at the bid, falling back to the close. The label says which price is used. */
function TradeButton({
  board,
  contract,
  picks,
  onClose,
  side,
}: ContractSheetProps & { side: Side }): ReactNode {
  const { t } = useTranslation("market");
  const quote = tradablePrice(listed(contract), side);
  const available = quoteSize(listed(contract), side);
  const full = picks.size >= MAX_LEGS && !picks.has(contract);
  const source = quote?.priceSource === "close" ? "close" : quote ? "quote" : "none";
  function trade(): void {
    setHolding(board, contract, (picks.get(contract) ?? 0) + signOf(side));
    onClose();
  }
  return (
    <button
      type="button"
      className={styles.trade}
      disabled={!quote || full || board.price === null}
      onClick={trade}
    >
      <strong>{t(`trade.${side}.verb`)}</strong>{" "}
      <span className={styles.premium}>{quote ? <Money value={quote.price} /> : DASH}</span>{" "}
      <small>{t(`trade.${side}.${source}`)}</small>{" "}
      {available !== undefined && <small>{t(`trade.${side}.available`, { size: available })}</small>}
    </button>
  );
}

function FigureCell({ name, figures }: Pick<QuotedContract, "figures"> & { name: FigureName }): ReactNode {
  const { t } = useTranslation("market");
  const format = useFormat();
  const figure = figures[name];
  const label = t(`metrics.${name}.name`);
  const meaning = t(`metrics.${name}.meaning`);
  if (typeof figure === "string") {
    return (
      <Figure label={label} terms={[]} meaning={`${meaning} ${t(`lack.${figure}.long`)}`}>
        {DASH}
      </Figure>
    );
  }
  return (
    <Figure label={label} terms={[figure]} meaning={meaning}>
      {figure.unit === "rial" ? (
        <Money value={figure.value} decimals={0} />
      ) : (
        figureText(name, figure, format)
      )}
    </Figure>
  );
}

/** A contract's prices, warnings and metrics, each with its calculation. */
export function ContractSheet(props: ContractSheetProps): ReactNode {
  const { board, contract, picks, onClose } = props;
  const { t } = useTranslation(["market", "common"]);
  const format = useFormat();
  const rate = useBoardSession((session) => session.rate);
  const { figures, cautions, moneyness } = quotedContract(board, contract, rate);
  const { type, strike, expiry, size, close, last, volume, isin, openInterest } = contract;
  const held = picks.get(contract);
  const lack = typeof figures.volatility === "string" && figures.volatility;
  const change = dayChange(contract);
  const facts: [name: string, value: ReactNode][] = [
    [
      t("chain.lastPrice"),
      last && (
        <>
          {format.money(last)} {change !== null && <DayChange value={change} />}
        </>
      ),
    ],
    [t("roles.close"), close === null ? DASH : format.money(close)],
    [t("chain.dayVolume"), volume !== null && format.number(volume)],
    [t("roles.openInterest"), openInterest === null ? DASH : format.number(openInterest)],
    [t("roles.size"), format.number(size)],
    [t("chain.isin"), isin && <bdi>{isin}</bdi>],
  ];

  return (
    <Sheet
      title={`${t(`common:instrument.${type}`)} ${format.name(board.name)} ${format.amount(strike)}`}
      onClose={onClose}
    >
      <Stack>
        <p className={styles.terms}>
          <bdi>{contract.ime ? contract.symbol : format.digits(contract.symbol)}</bdi>
          <span>{t("contract.expiry", { expiry, count: daysBetween(board.date, expiry) })}</span>
          {moneyness && <span>{t("contract.moneyness", { state: t(`common:moneyness.${moneyness}`) })}</span>}
        </p>
        <div className={styles.trades}>
          <TradeButton {...props} side="long" />
          <TradeButton {...props} side="short" />
        </div>
        {held && (
          <Row className={styles.holding}>
            {t(held > 0 ? "contract.bought" : "contract.sold", { count: Math.abs(held) })}
            <Button variant="quiet" onClick={() => setHolding(board, contract, 0)}>
              {t("common:remove")}
            </Button>
          </Row>
        )}
        {picks.size >= MAX_LEGS && !held && <Notice>{t("contract.full", { most: MAX_LEGS })}</Notice>}
        {(cautions.length > 0 || lack) && (
          <Notice>
            <ul className={styles.cautions}>
              {cautions.map((caution) => (
                <li key={caution}>
                  {t(`cautions.${caution}`, { size, spread: bidAskSpread(contract) ?? 0 })}
                </li>
              ))}
              {lack && <li>{t(`lack.${lack}.long`)}</li>}
            </ul>
          </Notice>
        )}
        <dl className={styles.facts}>
          {facts
            .filter(([, value]) => value)
            .map(([name, value]) => (
              <div key={name}>
                <dt>{name}</dt>
                <dd>{value}</dd>
              </div>
            ))}
        </dl>
        <Figures>
          {FIGURE_NAMES.map((name) => (
            <FigureCell key={name} name={name} figures={figures} />
          ))}
        </Figures>
        {board.sample && <Note>{t("sample.note")}</Note>}
        {priceContext(board.rules) && <Note>{t("contract.perGram")}</Note>}
        <Note>
          {t(close === null && lack !== "no-price" ? "contract.byMiddle" : "contract.byClose", {
            date: board.date,
          })}
        </Note>
      </Stack>
    </Sheet>
  );
}
