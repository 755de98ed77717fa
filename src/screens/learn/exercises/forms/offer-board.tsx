import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { TYPES } from "../../../../course/exercises/markets.ts";
import { type Contract, strikesOf } from "../../../../engine/instruments/index.ts";
import type { Trade } from "../../../../engine/portfolio/index.ts";
import { useFormat } from "../../../../ui/i18n/use-format.ts";
import styles from "./forms.module.css";

/** Calls and puts by strike, each with its premium and its `controls`. */
export function OfferBoard({
  offers,
  controls,
}: {
  offers: readonly Trade<Contract>[];
  controls(offer: Trade<Contract>, index: number): ReactNode;
}): ReactNode {
  const { t } = useTranslation();
  const { t: tExercises } = useTranslation("exercises");
  const format = useFormat();
  const strikes = strikesOf(offers.map(({ instrument }) => instrument));
  return (
    <table className={styles.board}>
      <caption>{tExercises("build.caption", { unit: format.unitName })}</caption>
      <thead>
        <tr>
          <th scope="col">{tExercises("build.strike")}</th>
          {TYPES.map((type) => (
            <th key={type} scope="col">
              {t(`instrument.${type}`)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {strikes.map((strike) => (
          <tr key={strike}>
            <th scope="row">{format.amount(strike)}</th>
            {offers.map(
              (offer, index) =>
                offer.instrument.strike === strike && (
                  <td key={offer.instrument.type}>
                    <div>
                      {controls(offer, index)}
                      <span className={styles.premium}>{format.amount(offer.price)}</span>
                    </div>
                  </td>
                ),
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
