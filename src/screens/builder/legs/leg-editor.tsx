import { Ellipsis, Trash2 } from "lucide-react";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { useTranslation } from "react-i18next";
import { rulesOf } from "../../../engine/rules/index.ts";
import {
  isOption,
  type Leg,
  withLeg,
  withoutLeg,
  withSide,
  withTerms,
  withType,
  withTypedPrice,
} from "../../../engine/strategies/index.ts";
import { amountField } from "../../../formats/documents/fields.ts";
import { IconButton } from "../../../ui/controls/button.tsx";
import { Segmented } from "../../../ui/controls/segmented.tsx";
import { Select } from "../../../ui/controls/select.tsx";
import { AmountField, CountField } from "../../../ui/fields/fields.tsx";
import { useBuilder } from "../builder.ts";
import { LegFacts } from "./leg-facts.tsx";
import styles from "./legs.module.css";

const LegDetails = lazy(async () => ({ default: (await import("./leg-details.tsx")).LegDetails }));

export function LegEditor({ leg, index }: { leg: Leg; index: number }): ReactNode {
  const { t } = useTranslation(["build", "common"]);
  const { strategy, readOnly, edit, tryEdit } = useBuilder();
  const [detailed, setDetailed] = useState(false);
  const rules = rulesOf(strategy);
  const type = (next: Leg, field: string): void =>
    void edit(withLeg(strategy, index, next), { field: `${index}.${field}` });
  const choose = (make: () => Leg): void => tryEdit(() => withLeg(strategy, index, make()));
  const shares = !isOption(leg) && rules.underlying === "shares";

  return (
    <fieldset className={styles.leg} disabled={readOnly}>
      <legend className="visually-hidden">{t("legs.numbered", { number: index + 1 })}</legend>
      <div className={styles.kind}>
        <Segmented
          hideLabel
          label={t("legs.side")}
          value={leg.side}
          choices={(["long", "short"] as const).map((value) => ({ value, label: t(`legs.sides.${value}`) }))}
          onChange={(side) => choose(() => withSide(strategy, leg, side))}
        />
        <Select
          hideLabel
          label={t("legs.type")}
          value={leg.type}
          choices={(["call", "put", "underlying"] as const).map((value) => ({
            value,
            label: t(`common:instrument.${value === "underlying" ? rules.underlying : value}`),
          }))}
          onChange={(next) => choose(() => withType(strategy, leg, next))}
        />
        {isOption(leg) && !readOnly && (
          <IconButton
            label={t("legs.details")}
            icon={Ellipsis}
            aria-expanded={detailed}
            onClick={() => setDetailed(!detailed)}
          />
        )}
        {!readOnly && (
          <IconButton
            label={t("legs.remove")}
            icon={Trash2}
            onClick={() => tryEdit(() => withoutLeg(strategy, index))}
          />
        )}
      </div>
      <div className={isOption(leg) ? styles.terms : styles.pair}>
        <CountField
          label={t(shares ? "legs.shares" : "legs.count")}
          value={leg.count}
          onChange={(count) => type({ ...leg, count }, "count")}
        />
        {isOption(leg) ? (
          <>
            <AmountField
              label={t("legs.strike")}
              value={leg.strike}
              onChange={(strike) => type(withTerms(strategy, leg, { strike }), "strike")}
            />
            <AmountField
              label={t(`legs.premium.${rules.contract.premiumPer.value}`)}
              schema={amountField}
              value={leg.premium}
              onChange={(premium) => type(withTypedPrice(leg, premium), "premium")}
            />
          </>
        ) : (
          <AmountField
            label={t("legs.price")}
            value={leg.price}
            onChange={(price) => type(withTypedPrice(leg, price), "price")}
          />
        )}
      </div>
      <Suspense>
        {isOption(leg) && (detailed || readOnly) && <LegDetails leg={leg} onChange={type} />}
      </Suspense>
      <LegFacts leg={leg} index={index} />
    </fieldset>
  );
}
