import { type CSSProperties, memo, type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { hasSeveralExpiries } from "../../../../engine/analysis/index.ts";
import { Segmented } from "../../../../ui/controls/segmented.tsx";
import { useFormat } from "../../../../ui/i18n/use-format.ts";
import { Note, Stack } from "../../../../ui/layout/layout.tsx";
import { Table } from "../../../../ui/layout/table.tsx";
import { useSize } from "../../../../ui/use-size.ts";
import { useBuilder } from "../../builder.ts";
import styles from "./heat-table.module.css";
import { useHeat } from "./use-heat.ts";

const ROWS = 12;
const PRICE_WIDTH = 64;
const CELL_WIDTH = 62;
const SCALES = ["one", "thousand", "million", "billion", "trillion"] as const;

/** The result by price and date, tinted by its size, in money or as a share of the capital tied up. */
export const HeatTable = memo(function HeatTable(): ReactNode {
  const { t } = useTranslation("panels");
  const format = useFormat();
  const { book, market } = useBuilder().strategy;
  const today = Number(market.price);
  const [root, setRoot] = useState<HTMLElement | null>(null);
  const [wanted, setWanted] = useState<"money" | "percent">("money");
  const columns = Math.min(Math.max(Math.floor((useSize(root).width - PRICE_WIDTH) / CELL_WIDTH), 3), 12);
  const { prices, dates, results, capital } = useHeat(ROWS, columns);
  const measure = capital > 0 ? wanted : "money";

  const all = results.flat();
  const [worst, best] = [Math.min(...all, -1), Math.max(...all, 1)];
  // Cells keep to about three digits, and the caption names their scale.
  const largest = format.inUnit(Math.max(-worst, best)).toNumber();
  const power = Math.min(Math.max(Math.floor(Math.log10(largest / 5) / 3), 0), SCALES.length - 1);
  const scale = 1000 ** power;
  const cell = (result: number): string =>
    measure === "percent"
      ? format.number((100 * result) / capital, {
          signed: true,
          decimals: Math.max(-worst, best) < capital / 2 ? 1 : 0,
        })
      : format.number(format.inUnit(result / scale), {
          signed: true,
          decimals: largest / scale < 100 ? 1 : 0,
        });
  const caption =
    measure === "percent"
      ? t("heat.ofCapital", { capital: Math.round(capital) })
      : t(`heat.in.${SCALES[power] ?? "one"}`, { unit: format.unitName });

  return (
    <Stack ref={setRoot} gap={2} className={styles.heat}>
      <Table
        caption={caption}
        columns={[
          t("heat.price", { unit: format.unitName }),
          ...dates.map((date) => format.longDate(date, { year: false })),
        ]}
      >
        {prices.map((price, row) => (
          <tr key={price} aria-current={price === today || undefined}>
            <th scope="row">{format.amount(price)}</th>
            {results[row]?.map((result, column) => (
              <td
                key={dates[column]}
                className={result > 0 ? styles.gain : styles.loss}
                style={{ "--heat": (result / (result > 0 ? best : worst)) ** 0.7 } as CSSProperties}
              >
                {cell(result)}
              </td>
            ))}
          </tr>
        ))}
      </Table>
      <Segmented
        hideLabel
        label={t("heat.title")}
        value={measure}
        choices={[
          { value: "money", label: t("heat.money") },
          { value: "percent", label: t("heat.percent"), disabled: capital <= 0 },
        ]}
        onChange={setWanted}
      />
      <Note>
        {t("heat.note")} {hasSeveralExpiries(book, market) && t("time.severalExpiries")}
      </Note>
    </Stack>
  );
});
