import { type ReactNode, useEffect, useRef, useState } from "react";
import { useTranslation } from "react-i18next";
import { type Amount, attempt, InputError, type Side } from "../../../engine/core/index.ts";
import { type Contract, isPricedPerGram, quotedPer } from "../../../engine/instruments/index.ts";
import type { MarketState } from "../../../engine/market/index.ts";
import { type Strategy, usualContract, withMadeTrade, withToday } from "../../../engine/strategies/index.ts";
import { amountField } from "../../../formats/documents/fields.ts";
import { readStrategy, writeStrategy } from "../../../formats/documents/strategy.ts";
import { startOn } from "../../../platform/site/broker-fees.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Segmented } from "../../../ui/controls/segmented.tsx";
import { AmountField, CountField, DateField } from "../../../ui/fields/fields.tsx";
import { onValidSubmit } from "../../../ui/fields/on-valid-submit.ts";
import { ErrorText } from "../../../ui/i18n/error-text.tsx";
import { Stack } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { Sheet } from "../../../ui/layout/sheet.tsx";
import { SideChoice } from "../legs/side-choice.tsx";
import { underlyingName } from "../use-underlying-name.ts";
import styles from "./positions.module.css";

interface RecordFormProps {
  market: MarketState;
  onRecord(strategy: Strategy): void;
  onClose(): void;
}

/** What only the user knows. None of it has a default, so that no example passes for a trade. */
interface TypedTrade {
  count?: number;
  price?: Amount;
  close?: Amount;
}

function Fields({ market, onRecord }: Omit<RecordFormProps, "onClose">): ReactNode {
  const { t } = useTranslation(["positions", "build", "common"]);
  const [side, setSide] = useState<Side>("long");
  const [contract, setContract] = useState(() => usualContract(market));
  const [underlyingPrice, setUnderlyingPrice] = useState(market.price);
  const [{ count, price, close }, setTyped] = useState<TypedTrade>({});
  const [error, setError] = useState<InputError>();
  const form = useRef<HTMLFormElement>(null);
  const type = (change: TypedTrade): void => setTyped((typed) => ({ ...typed, ...change }));
  const setTerms = (terms: Partial<Contract>): void => setContract({ ...contract, ...terms });
  const missing = (value: unknown): InputError | undefined =>
    value === undefined && error?.code === "missing" ? error : undefined;
  const per = t(`per.${quotedPer(market.rules)}`);

  useEffect(() => form.current?.querySelector<HTMLElement>("[inputmode=numeric]")?.focus(), []);

  function submit(): void {
    const { value, error } = attempt(() => {
      if (count === undefined || price === undefined || close === undefined) throw new InputError("missing");
      const empty = withToday(startOn(market), { price: underlyingPrice });
      return readStrategy(
        writeStrategy(withMadeTrade(empty, { instrument: contract, side, count, price }, close)),
      );
    });
    setError(error);
    if (value) onRecord(value);
  }

  return (
    <form ref={form} onSubmit={onValidSubmit(submit)}>
      <Stack gap={2}>
        <div className={styles.kind}>
          <SideChoice value={side} onChange={setSide} />
          <Segmented
            hideLabel
            label={t("build:legs.type")}
            value={contract.type}
            choices={(["call", "put"] as const).map((value) => ({
              value,
              label: t(`common:instrument.${value}`),
            }))}
            onChange={(next) => setTerms({ type: next })}
          />
        </div>
        <CountField
          label={t("count")}
          value={count}
          error={missing(count)}
          onChange={(next) => type({ count: next })}
        />
        <div className={styles.pair}>
          <AmountField
            label={t(`traded.${side}`)}
            hint={per}
            schema={amountField}
            value={price}
            error={missing(price)}
            onChange={(next) => type({ price: next })}
          />
          <AmountField
            label={t("priceNow")}
            hint={per}
            schema={amountField}
            value={close}
            error={missing(close)}
            onChange={(next) => type({ close: next })}
          />
        </div>
        <Notice>{t("check")}</Notice>
        <div className={styles.pair}>
          <AmountField
            label={t("build:legs.strike")}
            value={contract.strike}
            onChange={(strike) => setTerms({ strike })}
          />
          <DateField
            label={t("build:legs.expiry")}
            value={contract.expiry}
            onChange={(expiry) => setTerms({ expiry })}
          />
          <AmountField
            label={t(isPricedPerGram(market.rules) ? "build:model.pricePerGram" : "build:model.price")}
            value={underlyingPrice}
            onChange={setUnderlyingPrice}
          />
        </div>
        {error && error.code !== "missing" && (
          <Notice tone="error">
            <ErrorText error={error} />
          </Notice>
        )}
        <Button variant="primary" type="submit">
          {t("record")}
        </Button>
      </Stack>
    </form>
  );
}

/** Records one option trade that was made. Further legs are added in the builder. */
export function RecordForm({ onClose, ...fields }: RecordFormProps): ReactNode {
  const { t } = useTranslation("positions");
  const name = underlyingName(fields, useTranslation("build").t);
  return (
    <Sheet title={t("formTitle", { name })} onClose={onClose}>
      <Fields {...fields} />
    </Sheet>
  );
}
