import { Fragment, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Extreme } from "../../engine/analysis/index.ts";
import { type Calculation, dec, nearestRial } from "../../engine/core/index.ts";
import { isEmpty } from "../../engine/strategies/index.ts";
import { Figure, Figures } from "../../ui/explanation/figure.tsx";
import { MarginMeaning } from "../../ui/explanation/margin-meaning.tsx";
import { useFormat } from "../../ui/i18n/use-format.ts";
import { Money } from "../../ui/money.tsx";
import { AfterCosts } from "./after-costs.tsx";
import styles from "./build.module.css";
import { useDescribedStrategy } from "./builder.ts";
import { extremeName } from "./extreme-name.ts";
import { analysisOf } from "./strategy-analysis.ts";

function ExtremeFigure({
  which,
  extreme,
  afterCosts,
}: {
  which: "best" | "worst";
  extreme: Extreme;

  /** The loss that all costs turn this result into. */
  afterCosts?: Calculation;
}): ReactNode {
  const { t } = useTranslation(["build", "common"]);
  const { unlimited, term, price } = extreme;
  const meaning = unlimited
    ? t(`figures.${which}.unlimited`)
    : price === undefined
      ? t("figures.neared")
      : t(`figures.${which}.meaning`, { price: nearestRial(price) });
  const tone = which === "best" ? "gain" : "loss";
  const value = which === "best" ? term.value : dec(term.value).neg();

  return (
    <Figure
      label={t(`figures.${extremeName(which, extreme)}`)}
      terms={afterCosts ? [afterCosts, term] : [term]}
      meaning={afterCosts ? `${meaning} ${t("figures.turned")}` : meaning}
      caveat={afterCosts && <AfterCosts result={afterCosts} />}
      tone={unlimited ? tone : undefined}
    >
      {unlimited ? (
        t("common:unlimited")
      ) : (
        // A result that costs turn into a loss must not have the colour of a gain.
        <Money signed neutral={!!afterCosts} value={value} />
      )}
    </Figure>
  );
}

/** The largest gain and loss, break-evens and required margin, each in full and each with its working. */
export function HeadlineFigures(): ReactNode {
  const { t } = useTranslation("build");
  const format = useFormat();
  const strategy = useDescribedStrategy();
  if (isEmpty(strategy)) return null;
  const { analysis, margin, posted, turned } = analysisOf(strategy);
  const { breakEvens } = analysis;
  const last = breakEvens.length - 1;
  return (
    <Figures compact>
      <ExtremeFigure which="best" extreme={analysis.maxProfit} afterCosts={turned.best} />
      <ExtremeFigure which="worst" extreme={analysis.maxLoss} afterCosts={turned.worst} />
      <Figure
        label={t("figures.breakEven.label")}
        terms={breakEvens}
        meaning={t(last < 0 ? "figures.breakEven.whyNone" : "figures.breakEven.meaning")}
      >
        {last < 0 && t("figures.breakEven.none")}
        {breakEvens.map(({ value }, index) => (
          <Fragment key={value}>
            {index < last ? (
              `${format.amount(nearestRial(value))}${t("and")}`
            ) : (
              <span className={styles.together}>
                <Money value={nearestRial(value)} />
              </span>
            )}
          </Fragment>
        ))}
      </Figure>
      <Figure
        label={t("figures.margin.label")}
        tone={dec(posted).lt(margin.minimum.value) ? "margin" : undefined}
        terms={[margin.required, margin.initial, margin.minimum]}
        meaning={
          <MarginMeaning margin={margin} rules={strategy.market.rules}>
            {t("figures.margin.meaning")}
          </MarginMeaning>
        }
        caveat={!margin.isLeast && t("figures.margin.unproven")}
      >
        <Money value={margin.required.value} />
      </Figure>
    </Figures>
  );
}
