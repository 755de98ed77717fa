import { Check } from "lucide-react";
import type { MotionValue } from "motion/react";
import type { ComponentProps, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Calculation } from "../../../engine/core/index.ts";
import { classNames } from "../../../ui/class-names.ts";
import { subjectName } from "../../../ui/explanation/calculation-value.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useText } from "../../../ui/i18n/use-text.ts";
import { Money } from "../../../ui/money.tsx";
import { CountUp } from "../../../ui/player/count-up.tsx";
import styles from "./position.module.css";
import { ResultChart } from "./result-chart.tsx";

type ReconciliationViewProps = ComponentProps<typeof ResultChart> & { progress: MotionValue<number> };

/** The final step: sums the ledger's lines and compares the total with the payoff chart. */
export function ReconciliationView({ progress, ...result }: ReconciliationViewProps): ReactNode {
  const { t } = useTranslation("expiry");
  const { t: common } = useTranslation();
  const label = useText("terms");
  const format = useFormat();
  const { ledger, chart, gaps } = result.reconciliation;
  const lines = ledger.terms ?? [];
  const line = (term: Calculation, name: ReactNode, lineClass?: string, order?: number): ReactNode => (
    <div
      key={`${term.key} ${term.subject?.type} ${term.subject?.strike}`}
      className={classNames(styles.line, lineClass)}
      data-line={term.key}
    >
      <dt>{name}</dt>
      <dd>
        <CountUp
          progress={progress}
          from={order === undefined ? term.value : 0}
          to={term.value}
          during={[(order ?? 0) / 8, ((order ?? 0) + 3) / 8]}
        >
          {(value) => <Money value={value} signed />}
        </CountUp>
      </dd>
    </div>
  );

  return (
    <div className={styles.reconciliation}>
      <ResultChart {...result} />
      <dl>
        {lines.map((term, order) => line(term, label(term.key), undefined, order))}
        {line(ledger, label(ledger.key), styles.sum, 5)}
        {line(
          chart,
          <>
            {t("reconciliation.chart")} {gaps.length === 0 && <Check size="1.1em" aria-hidden />}
          </>,
        )}
        {gaps.map((gap) =>
          line(
            gap,
            <>
              {label(gap.key)}{" "}
              {gap.subject && (
                <small>{subjectName({ ...gap.subject, side: undefined }, format, common)}</small>
              )}
            </>,
            styles.gap,
          ),
        )}
      </dl>
    </div>
  );
}
