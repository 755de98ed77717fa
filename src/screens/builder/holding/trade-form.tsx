import { type ReactNode, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import { attempt, sideOf } from "../../../engine/core/index.ts";
import { type Contract, isContract } from "../../../engine/instruments/index.ts";
import { isOption, type Position, subjectOf, type Trade } from "../../../engine/portfolio/index.ts";
import {
  closingTrade,
  openingTrade,
  previewTrades,
  rollTargets,
  usualTarget,
} from "../../../engine/strategies/index.ts";
import { amountField, priceField } from "../../../formats/documents/fields.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { subjectName } from "../../../ui/explanation/calculation-value.ts";
import { AmountField, CountField } from "../../../ui/fields/fields.tsx";
import { onValidSubmit } from "../../../ui/fields/on-valid-submit.ts";
import { ErrorText } from "../../../ui/i18n/error-text.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Note, Stack } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { Sheet } from "../../../ui/layout/sheet.tsx";
import { useBuilder } from "../builder.ts";
import { LegCautions } from "../legs/leg-cautions.tsx";
import { useStrategyText } from "../strategy-text.ts";
import styles from "./holding.module.css";
import { OpenPosition } from "./open-position.tsx";
import { RollTarget } from "./roll-target.tsx";
import { TradeOutcome } from "./trade-outcome.tsx";

interface TradeFormProps {
  position: Position;
  kind: "close" | "roll";
  onClose(): void;
}

/** Closes all or part of a position, and for a roll opens the same count in another contract. */
export function TradeForm({ position, kind, onClose }: TradeFormProps): ReactNode {
  const { t } = useTranslation("holding");
  const { strategy, tryEdit } = useBuilder();
  const common = useTranslation().t;
  const format = useFormat();
  const { quantity } = useStrategyText();
  const { market } = strategy;
  const { instrument } = position;
  const side = sideOf(position.count);
  const targets = useMemo(
    () => (kind === "roll" && isOption(position) ? rollTargets(strategy, position) : []),
    [strategy, position, kind],
  );
  const quoted = (target?: Contract): Trade | undefined =>
    target && isOption(position) ? openingTrade(strategy, position, target) : undefined;
  const [closing, setClosing] = useState(() => closingTrade(strategy, position));
  const [opening, setOpening] = useState(() =>
    isContract(instrument) ? quoted(usualTarget(strategy, instrument, targets)) : undefined,
  );
  const { value: preview, error } = useMemo(
    () =>
      attempt(() =>
        previewTrades(strategy, opening ? [closing, { ...opening, count: closing.count }] : [closing]),
      ),
    [strategy, closing, opening],
  );

  function submit(): void {
    if (!preview) return;
    tryEdit(() => preview.after, { milestone: true });
    onClose();
  }

  const priceOf = (trade: Trade, label: string, set: (trade: Trade) => void): ReactNode => (
    <AmountField
      label={label}
      schema={isOption(trade) ? amountField : priceField}
      value={trade.price}
      hint={
        <>
          {isOption(trade) && trade.priceSource && t(`source.${trade.priceSource}`)}{" "}
          <LegCautions market={market} leg={trade} />
        </>
      }
      onChange={(price) => set({ ...trade, price, priceSource: undefined })}
    />
  );

  return (
    <Sheet
      title={t(`${kind}.title`, {
        name: isContract(instrument)
          ? subjectName(subjectOf(instrument), format, common)
          : common(`instrument.${market.rules.underlying.name}`),
      })}
      onClose={onClose}
    >
      {kind === "roll" && !opening ? (
        <Notice>{t("roll.noTarget")}</Notice>
      ) : (
        <form onSubmit={onValidSubmit(submit)}>
          <Stack gap={2}>
            <Note>
              <OpenPosition position={position} />
            </Note>
            <div className={styles.pair}>
              <CountField
                label={t("trade.count")}
                value={closing.count}
                onChange={(count) => setClosing({ ...closing, count })}
              />
              {priceOf(closing, t(`trade.closingPrice.${side}`), setClosing)}
            </div>
            {opening && isOption(opening) && (
              <div className={styles.target} data-per={market.rules.contract.premiumPer.value}>
                <RollTarget
                  targets={targets}
                  value={opening.instrument}
                  onChange={(target) => setOpening(quoted(target))}
                />
                {priceOf(opening, t(`trade.openingPrice.${side}`), setOpening)}
              </div>
            )}
            {preview?.reversedTo !== undefined && (
              <Notice>
                {t(`trade.reverses.${closing.side}`, {
                  quantity: quantity(strategy, instrument, Math.abs(preview.reversedTo)),
                })}
              </Notice>
            )}
            {error && (
              <Notice tone="error">
                <ErrorText error={error} />
              </Notice>
            )}
            {preview && <TradeOutcome before={strategy} preview={preview} kind={kind} />}
            <div className={styles.submit}>
              <Button variant="primary" type="submit" disabled={!preview}>
                {t("trade.confirm")}
              </Button>
            </div>
          </Stack>
        </form>
      )}
    </Sheet>
  );
}
