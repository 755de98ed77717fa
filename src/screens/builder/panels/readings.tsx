import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Extreme, GainOrLoss, TurnedByCosts } from "../../../engine/analysis/index.ts";
import { dec, type Numeric } from "../../../engine/core/index.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Note } from "../../../ui/layout/layout.tsx";
import { Money } from "../../../ui/money.tsx";
import { AfterCosts } from "../after-costs.tsx";
import { extremeName } from "../extreme-name.ts";
import styles from "./readings.module.css";

interface ExtremeValueProps {
  of: Extreme;
  as: GainOrLoss;
  turned: TurnedByCosts;
  bare?: boolean;
}

/** The best or the worst result, with its sign, and with the loss that costs turn it into. */
export function ExtremeValue({ of, as, turned, bare }: ExtremeValueProps): ReactNode {
  const { t } = useTranslation(["common", "build"]);
  if (of.unlimited) return <span className={styles[as]}>{t("unlimited")}</span>;
  const value = dec(of.term.value).times(as === "gain" ? 1 : -1);
  const name = extremeName(as === "gain" ? "best" : "worst", of);
  const afterCosts = as === "gain" ? turned.best : turned.worst;
  return (
    <>
      <Money signed neutral={!!afterCosts} bare={bare} decimals={0} value={value} />
      {name.endsWith("reversed") && <Note>{t(`build:figures.${name}`)}</Note>}
      {afterCosts && (
        <Note>
          <AfterCosts result={afterCosts} />
        </Note>
      )}
    </>
  );
}

const FINEST = 0.001;

/** A chance that is never rounded into a certainty. */
export function Chance({ value }: { value: Numeric }): ReactNode {
  const { t } = useTranslation("panels");
  const format = useFormat();
  const chance = Number(value);
  if (chance > 0 && chance < FINEST) return t("chance.under", { limit: FINEST });
  if (chance < 1 && chance > 1 - FINEST) return t("chance.over", { limit: 1 - FINEST });
  return format.percent(chance);
}

/** A return, with its sign and colour. */
export function Return({ value }: { value: Numeric }): ReactNode {
  const format = useFormat();
  const shown = dec(value).toDecimalPlaces(dec(value).abs().gte(1) ? 2 : 3);
  return (
    <span className={shown.isZero() ? undefined : styles[shown.gt(0) ? "gain" : "loss"]}>
      {format.percent(shown, { signed: true })}
    </span>
  );
}

/** Named values in a row that wraps. */
export function Facts({ facts }: { facts: [name: string, value: ReactNode][] }): ReactNode {
  return (
    <dl className={styles.facts}>
      {facts.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
