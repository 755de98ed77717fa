import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import {
  type ClearingStep,
  type WaitingTable as Counts,
  SETTLEMENTS,
} from "../../../engine/clearing/index.ts";
import { classNames } from "../../../ui/class-names.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { TableHead } from "../../../ui/layout/table.tsx";
import styles from "./playback-view.module.css";

function tableAt(
  steps: readonly ClearingStep[],
  index: number,
  series: string | undefined,
): Counts | undefined {
  const tables = steps
    .slice(0, index + 1)
    .map((step) => (step.series === series && "table" in step ? step.table : undefined));
  return tables.filter(Boolean).pop();
}

/** The table that the notice of 1395 prints after each stage: the contracts still waiting, by each side's choice. */
export function PendingContractsTable({
  steps,
  index,
}: {
  steps: readonly ClearingStep[];
  index: number;
}): ReactNode {
  const { t } = useTranslation("expiry");
  const format = useFormat();
  const step = steps[index];
  const table = step?.day === 0 && tableAt(steps, index, step.series);
  if (!table) return null;
  const earlier = tableAt(steps, index - 1, step.series) ?? table;
  const cell = (count: number | undefined, before: number | undefined, key: string): ReactNode => (
    <td key={key} className={classNames(count !== before && styles.fresh)}>
      {count === undefined ? "—" : format.number(count)}
    </td>
  );
  return (
    <table className={styles.waiting} aria-label={t("waiting.title")}>
      <TableHead columns={[t("waiting.corner"), ...SETTLEMENTS.map((choice) => t(`settlement.${choice}`))]} />
      <tbody>
        <tr>
          <th scope="row">{t("stage.side.long")}</th>
          {SETTLEMENTS.map((choice) => cell(table.buyers[choice], earlier.buyers[choice], choice))}
        </tr>
        <tr>
          <th scope="row">{t("stage.side.short")}</th>
          {SETTLEMENTS.map((choice) =>
            choice === "cash"
              ? cell(undefined, undefined, choice)
              : cell(table.writers[choice], earlier.writers[choice], choice),
          )}
        </tr>
      </tbody>
    </table>
  );
}
