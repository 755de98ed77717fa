import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { TYPES } from "../../../../course/exercises/markets.ts";
import type { OptionLeg } from "../../../../engine/strategies/index.ts";
import { useFormat } from "../../../../ui/i18n/use-format.ts";
import styles from "./forms.module.css";

/** Calls and puts by strike, each with its premium and its `controls`. */
export function OfferBoard({
  offers,
  controls,
}: {
  offers: readonly OptionLeg[];
  controls(offer: OptionLeg, index: number): ReactNode;
}): ReactNode {
  const { t } = useTranslation();
  const { t: tExercises } = useTranslation("exercises");
  const format = useFormat();
  const strikes = [...new Set(offers.map(({ strike }) => strike))];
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
                offer.strike === strike && (
                  <td key={offer.type}>
                    <div>
                      {controls(offer, index)}
                      <span className={styles.premium}>{format.amount(offer.premium)}</span>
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
