import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { currentResult } from "../../../engine/analysis/index.ts";
import { daysBetween } from "../../../engine/core/index.ts";
import { instrumentId } from "../../../engine/instruments/index.ts";
import { entryTrade, firstExpiry, openContracts, positionsOf } from "../../../engine/portfolio/index.ts";
import type { Strategy } from "../../../engine/strategies/index.ts";
import { today } from "../../../platform/today.ts";
import { IconButton } from "../../../ui/controls/button.tsx";
import { Money } from "../../../ui/money.tsx";
import { Thumbnail } from "../panels/thumbnail.tsx";
import { useStrategyText } from "../strategy-text.ts";
import styles from "./positions.module.css";

interface PositionCardProps {
  name: string;
  strategy: Strategy;
  onOpen(strategy: Strategy): void;
  onRemove?(strategy: Strategy): void;
}

/** A held position's result at the prices last given, and its next expiry counted from today. */
export function PositionCard({ name, strategy, onOpen, onRemove }: PositionCardProps): ReactNode {
  const { t } = useTranslation("positions");
  const { legName, quantity } = useStrategyText();
  const { book, market } = strategy;
  const expiry = openContracts(book, market).length > 0 && firstExpiry(book, market);
  const days = expiry ? daysBetween(today(), expiry) : 0;
  return (
    <li>
      <button type="button" className={styles.card} onClick={() => onOpen(strategy)}>
        <Thumbnail strategy={strategy} />
        <span>
          <b>
            <bdi>{name}</bdi>
          </b>{" "}
          <strong>
            <Money signed value={currentResult(book, market).total.value} />
          </strong>{" "}
          {positionsOf(book, market).map((position) => {
            const { instrument, side, count } = entryTrade(market.rules, position);
            return (
              <span key={instrumentId(instrument)}>
                {t("leg", {
                  name: legName(strategy, instrument, side),
                  quantity: quantity(strategy, instrument, count),
                })}{" "}
              </span>
            );
          })}
          <small>{t("pricesOf", { date: market.date })}</small>{" "}
          {expiry && (
            <small>
              {t(days < 0 ? "expired" : days === 0 ? "expiresToday" : "expires", { expiry, count: days })}
            </small>
          )}
        </span>
      </button>
      {onRemove && (
        <IconButton
          label={t("remove", { name })}
          icon={Trash2}
          className={styles.remove}
          onClick={() => onRemove(strategy)}
        />
      )}
    </li>
  );
}
