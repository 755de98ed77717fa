import { PinOff, SquarePen } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { comparisonFigures } from "../../../../engine/analysis/index.ts";
import { firstExpiry, openContracts } from "../../../../engine/portfolio/index.ts";
import { IconButton } from "../../../../ui/controls/button.tsx";
import { useFormat } from "../../../../ui/i18n/use-format.ts";
import { useText } from "../../../../ui/i18n/use-text.ts";
import { Note } from "../../../../ui/layout/layout.tsx";
import { Table } from "../../../../ui/layout/table.tsx";
import { Money } from "../../../../ui/money.tsx";
import { useBuilder } from "../../builder.ts";
import { analysisOf } from "../../strategy-analysis.ts";
import { useStrategyText } from "../../strategy-text.ts";
import { Chance, ExtremeValue } from "../readings.tsx";
import { Thumbnail } from "../thumbnail.tsx";
import styles from "./compare.module.css";
import { unpin, usePins } from "./pins.ts";

export function CompareTable(): ReactNode {
  const { t } = useTranslation("panels");
  const build = useTranslation("build").t;
  const common = useText("common");
  const format = useFormat();
  const { title } = useStrategyText();
  const { strategy: present, readOnly, tryEdit } = useBuilder();
  const pins = usePins();
  const columns = useMemo(
    () =>
      [{ number: 0, strategy: present }, ...pins].map((column) => ({
        ...column,
        ...column.strategy,
        ...comparisonFigures(column.strategy.book, column.strategy.market),
      })),
    [present, pins],
  );
  const nameOf = (number: number): string =>
    number === 0 ? t("compare.present") : build("chart.pinned", { number });

  const row = (name: string, cell: (column: (typeof columns)[number]) => ReactNode): ReactNode => (
    <tr>
      <th scope="row">{name}</th>
      {columns.map((column) => (
        <td key={column.number}>{cell(column)}</td>
      ))}
    </tr>
  );

  return (
    <div className={styles.table}>
      <Table
        caption={t("compare.caption", { unit: format.unitName })}
        columns={[t("compare.figure"), ...columns.map(({ number }) => nameOf(number))]}
      >
        {row(t("compare.strategy"), ({ strategy }) => (
          <>
            <span className={styles.picture}>
              <Thumbnail strategy={strategy} />
            </span>
            <bdi>{title(strategy)}</bdi>
          </>
        ))}
        {row(t("compare.strikes"), ({ book, market }) =>
          format.list([...new Set(openContracts(book, market).map(({ strike }) => format.amount(strike)))]),
        )}
        {row(
          t("compare.expiry"),
          ({ book, market }) =>
            openContracts(book, market).length > 0 && format.date(firstExpiry(book, market)),
        )}
        {row(common("rulebook.label"), ({ market }) => (
          <>
            {common(`rulebook.names.${market.rules.id}`)}
            {market.rules.inferred && <Note>{common("confidence.B")}</Note>}
          </>
        ))}
        {row(t("figure.best"), ({ maxProfit, turned }) => (
          <ExtremeValue bare of={maxProfit} as="gain" turned={turned} />
        ))}
        {row(t("figure.worst"), ({ maxLoss, turned }) => (
          <ExtremeValue bare of={maxLoss} as="loss" turned={turned} />
        ))}
        {row(
          t("figure.breakEven"),
          ({ breakEvens }) =>
            format.list(breakEvens.map(({ value }) => format.amount(value, { decimals: 0 }))) ||
            t("compare.none"),
        )}
        {row(t("figure.chance"), ({ chance }) => (
          <Chance value={chance.value} />
        ))}
        {row(t("compare.cost"), ({ cost }) => (
          <Money bare value={cost.value} decimals={0} />
        ))}
        {row(t("compare.initial"), ({ strategy }) => (
          <Money bare value={analysisOf(strategy).margin.initial.value} decimals={0} />
        ))}
        {row(t("figure.margin"), ({ margin }) => (
          <b className={styles.margin}>
            <Money bare value={margin.value} decimals={0} />
          </b>
        ))}
        {row(
          t("compare.calls"),
          ({ strategy }) =>
            format.list(
              analysisOf(strategy)
                .callPricesOn(strategy.market.date)
                .map(({ price }) => format.amount(price)),
            ) || t("compare.none"),
        )}
        {row(t("figure.capital"), ({ capital }) => (
          <Money bare value={capital.value} decimals={0} />
        ))}
        {row(t("compare.fees"), ({ book }) => t(book.fees.charged ? "compare.counted" : "compare.uncounted"))}
        {row(
          t("compare.actions"),
          ({ number, strategy }) =>
            number > 0 && (
              <span className={`${styles.actions} screen-only`}>
                <IconButton
                  label={t("compare.unpin", { name: nameOf(number) })}
                  icon={PinOff}
                  onClick={() => unpin(number)}
                />
                {!readOnly && (
                  <IconButton
                    label={t("compare.open", { name: nameOf(number) })}
                    icon={SquarePen}
                    onClick={() => tryEdit(() => strategy, { milestone: true })}
                  />
                )}
              </span>
            ),
        )}
      </Table>
    </div>
  );
}
