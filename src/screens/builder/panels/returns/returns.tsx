import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { moveTo, type PeriodReturn, returnsOf } from "../../../../engine/analysis/index.ts";
import type { Amount } from "../../../../engine/core/index.ts";
import { Figure, Figures, WhyButton } from "../../../../ui/explanation/figure.tsx";
import { useFormat } from "../../../../ui/i18n/use-format.ts";
import { Note, Stack } from "../../../../ui/layout/layout.tsx";
import { Table } from "../../../../ui/layout/table.tsx";
import { Money } from "../../../../ui/money.tsx";
import { useBuilder } from "../../builder.ts";
import { Return } from "../readings.tsx";
import styles from "./returns.module.css";

interface RowProps extends PeriodReturn {
  name: string;
  detail?: string;
  /** In rials. */
  result?: Amount;
}

function ReturnRow({ name, detail, result, period, yearly, yearlyBelow, compounded }: RowProps): ReactNode {
  const { t } = useTranslation("panels");
  const format = useFormat();
  return (
    <tr className={result ? undefined : styles.riskFree}>
      <th scope="row">
        {name}
        <Note>{detail}</Note>
      </th>
      <td>
        <b>
          <Return value={period.value} />
        </b>
        {result && <Note>{format.amount(result, { signed: true, decimals: 0 })}</Note>}
      </td>
      <td>
        {yearly ? (
          <b>
            <Return value={yearly.value} />
          </b>
        ) : yearlyBelow ? (
          <small className={styles.worst}>{t("returns.below", { limit: yearlyBelow })}</small>
        ) : (
          <span role="img" aria-label={t("returns.noYearly")}>
            —
          </span>
        )}
        {compounded !== undefined && (
          <Note>
            {t("returns.compounded", { value: format.percent(compounded, { signed: true, decimals: 0 }) })}
          </Note>
        )}
      </td>
      <td className={styles.why}>
        <WhyButton name={name} terms={[yearly ?? period]} />
      </td>
    </tr>
  );
}

function UnlimitedRow({ name }: { name: "best" | "worst" }): ReactNode {
  const { t } = useTranslation("panels");
  return (
    <tr>
      <th scope="row">
        {t(`returns.outcomes.${name}`)}
        <Note>{t("returns.climbing")}</Note>
      </th>
      <td colSpan={3} className={styles[name]}>
        {t(`returns.unlimited.${name}`)}
      </td>
    </tr>
  );
}

/** What the money really tied up earns in each outcome, beside what it would earn without risk. */
export function Returns(): ReactNode {
  const { t } = useTranslation("panels");
  const format = useFormat();
  const { book, market } = useBuilder().strategy;
  const { capital, days, outcomes, unlimited, cashBacked, riskFree } = useMemo(
    () => returnsOf(book, market),
    [book, market],
  );
  const sizeOfMove = (price: Amount): string =>
    format.percent(Math.abs(moveTo(market, price)), { decimals: 0 });
  return (
    <Stack>
      <Figures>
        <Figure label={t("figure.capital")} terms={[capital]} meaning={t("returns.capitalMeaning")}>
          <Money value={capital.value} />
        </Figure>
        {cashBacked && (
          <Figure
            label={t("returns.cashBacked.capital")}
            terms={[cashBacked.capital]}
            meaning={t("returns.cashBacked.meaning")}
          >
            <Money value={cashBacked.capital.value} />
          </Figure>
        )}
      </Figures>
      {outcomes.length === 0 ? (
        <p>{t("returns.noCapital")}</p>
      ) : (
        <Table
          caption={t("returns.caption", { unit: format.unitName })}
          columns={[
            t("returns.outcome"),
            t("returns.period", { days }),
            t("returns.yearly"),
            t("returns.why"),
          ]}
        >
          {unlimited === "best" && <UnlimitedRow name={unlimited} />}
          {outcomes.map(({ name, price, above, upTo, result, ...earned }) => (
            <ReturnRow
              key={name}
              name={t(`returns.outcomes.${name}`, { move: sizeOfMove(price) })}
              detail={
                upTo
                  ? t("returns.between", { price, upTo })
                  : t(above ? "returns.above" : "returns.at", { price })
              }
              result={result.value}
              {...earned}
            />
          ))}
          {unlimited === "worst" && <UnlimitedRow name={unlimited} />}
          {cashBacked?.period && (
            <ReturnRow
              {...cashBacked}
              name={t("returns.cashBacked.outcome")}
              detail={t("returns.at", { price: market.price })}
              period={cashBacked.period}
              result={cashBacked.result.value}
            />
          )}
          <ReturnRow
            name={t("returns.riskFree")}
            detail={t("returns.rate", { rate: format.percent(market.rate) })}
            {...riskFree}
          />
        </Table>
      )}
      <Note>{t("returns.note")}</Note>
    </Stack>
  );
}
