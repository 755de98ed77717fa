import { Ellipsis, Trash2 } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { useTranslation } from "react-i18next";
import type { Amount } from "../../../engine/core/index.ts";
import { type Contract, countUnit, type Instrument, quotedPer } from "../../../engine/instruments/index.ts";
import { isOption, type Trade, type TradeResult } from "../../../engine/portfolio/index.ts";
import {
  asHeld,
  linkedLegs,
  type Strategy,
  withCorrectedTerms,
  withCount,
  withoutLeg,
  withSide,
  withTerms,
  withType,
  withTypedPrice,
} from "../../../engine/strategies/index.ts";
import { amountField } from "../../../formats/documents/fields.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Select } from "../../../ui/controls/select.tsx";
import { AmountField, CountField } from "../../../ui/fields/fields.tsx";
import { useBuilder, useView } from "../builder.ts";
import { LegResult } from "../holding/leg-result.tsx";
import { LegDetails } from "./leg-details.tsx";
import { LegFacts } from "./leg-facts.tsx";
import styles from "./legs.module.css";
import { SideChoice } from "./side-choice.tsx";

interface LegEditorProps {
  leg: Trade;
  index: number;
  /** Where the position is held. */
  result?: TradeResult;
}

export function LegEditor({ leg, index, result }: LegEditorProps): ReactNode {
  const { t } = useTranslation(["build", "common"]);
  const { strategy, held, readOnly, view, edit, tryEdit } = useBuilder();
  const [detailed, setDetailed] = useState(false);
  const { rules } = strategy.market;
  const type = (next: Strategy, field: string): void => void edit(next, { field: `${index}.${field}` });
  const fields = useRef<HTMLFieldSetElement>(null);
  const takesFocus = useView((state) => state.openLeg?.focus);
  useEffect(() => {
    const count = fields.current?.querySelector<HTMLInputElement>("[inputmode=numeric]");
    if (!takesFocus || !count) return;
    count.focus();
    count.select();
  }, [takesFocus]);
  const isMade = held && !leg.priceSource;
  // Fixed until the focus leaves, since a strike that is being typed may pass through another series'.
  const linked = useRef<number[]>(undefined);
  function setTerms(terms: Partial<Contract>): void {
    linked.current ??= linkedLegs(strategy, index);
    type(
      isMade ? withCorrectedTerms(strategy, linked.current, terms) : withTerms(strategy, index, terms),
      Object.keys(terms).join(),
    );
  }
  function withNewType(next: Instrument["type"]): Strategy {
    if (!isMade) return withType(strategy, index, next);
    if (isOption(leg) && next !== "underlying")
      return withCorrectedTerms(strategy, linkedLegs(strategy, index), { type: next });
    return asHeld(withType(strategy, index, next), index);
  }
  function remove(): void {
    tryEdit(() => withoutLeg(strategy, index));
    view.setState({ openLeg: undefined });
  }
  const setPrice = (price: Amount): void => type(withTypedPrice(strategy, index, price), "price");
  const usualPrice = isOption(leg) ? t(`legs.premium.${quotedPer(rules)}`) : t("legs.price");
  const priceLabel = held ? t(`legs.traded.${leg.side}`) : usualPrice;

  return (
    <fieldset
      ref={fields}
      className={`${styles.leg} screen-only`}
      disabled={readOnly}
      onBlur={() => {
        linked.current = undefined;
      }}
    >
      <legend className="visually-hidden">{t("legs.numbered", { number: index + 1 })}</legend>
      <div className={styles.kind}>
        <SideChoice value={leg.side} onChange={(side) => tryEdit(() => withSide(strategy, index, side))} />
        <Select
          hideLabel
          label={t("legs.type")}
          value={leg.instrument.type}
          choices={(["call", "put", "underlying"] as const).map((value) => ({
            value,
            label: t(`common:instrument.${value === "underlying" ? rules.underlying.name : value}`),
          }))}
          onChange={(next) => tryEdit(() => withNewType(next))}
        />
      </div>
      <div className={isOption(leg) ? styles.terms : styles.pair}>
        <CountField
          label={t(countUnit(rules, leg.instrument) === "shares" ? "legs.shares" : "legs.count")}
          value={leg.count}
          onChange={(count) => type(withCount(strategy, index, count), "count")}
        />
        {isOption(leg) ? (
          <>
            <AmountField
              label={t("legs.strike")}
              value={leg.instrument.strike}
              onChange={(strike) => setTerms({ strike })}
            />
            <AmountField label={priceLabel} schema={amountField} value={leg.price} onChange={setPrice} />
          </>
        ) : (
          <AmountField label={priceLabel} value={leg.price} onChange={setPrice} />
        )}
      </div>

      {result && <LegResult leg={leg} result={result} />}
      <LegFacts leg={leg} index={index} showSource={!held || detailed || leg.priceSource !== undefined} />
      {!readOnly && (
        <div className={styles.foot}>
          {isOption(leg) && (
            <Button
              variant="quiet"
              icon={Ellipsis}
              aria-expanded={detailed}
              onClick={() => setDetailed(!detailed)}
            >
              {t("legs.details")}
            </Button>
          )}
          <Button variant="quiet" icon={Trash2} onClick={remove}>
            {t("legs.remove")}
          </Button>
        </div>
      )}
      {isOption(leg) && (detailed || readOnly) && <LegDetails leg={leg} onTerms={setTerms} onChange={type} />}
    </fieldset>
  );
}
