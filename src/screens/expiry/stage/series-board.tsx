import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { SeriesStatus } from "../../../engine/clearing/index.ts";
import { classNames } from "../../../ui/class-names.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { TableHead } from "../../../ui/layout/table.tsx";
import type { ScenarioNames } from "../names.ts";
import styles from "./series-board.module.css";

const MAX_ROWS = 4;
const MAX_ROWS_ALONE = 8;

interface SeriesBoardProps {
  statuses: ReadonlyMap<string, SeriesStatus>;
  /** The series that the step is about. */
  current?: string;
  names: ScenarioNames;
  /** No card is shown under the board, so it has the stage to itself. */
  alone: boolean;
}

/** Who bought and who wrote each series, and what has become of it so far. */
export function SeriesBoard({ statuses, current, names, alone }: SeriesBoardProps): ReactNode {
  const { t } = useTranslation("expiry");
  const format = useFormat();
  const all = [...statuses];
  const size = alone ? MAX_ROWS_ALONE : MAX_ROWS;
  const first = Math.max(0, all.findIndex(([id]) => id === current) - size + 1);
  const parties = ([account = "", ...others]: readonly string[]): string =>
    others.length === 0 ? names.party(account) : t("board.parties", { count: others.length + 1 });

  function outcome({ counts, refusal }: SeriesStatus): string {
    const parts = (Object.keys(counts) as (keyof typeof counts)[]).filter((key) => counts[key] > 0);
    const [only = "open"] = parts;
    if (parts.length > 1)
      return format.list(parts.map((key) => t(`board.part.${key}`, { count: counts[key] })));
    if (only === "open") return t("board.status.open", { count: counts.open });
    if (only === "lapsed" && refusal) return t("board.refused", { reason: t(`stage.refusal.${refusal}`) });
    return t(`board.status.${only}`);
  }

  return (
    <div className={classNames(styles.board, alone && styles.alone)}>
      <table aria-label={t("board.title")}>
        <TableHead
          columns={(["series", "buyer", "writer", "state"] as const).map((key) => t(`board.${key}`))}
        />
        <tbody>
          {all.slice(first, first + size).map(([id, status]) => (
            <tr key={id} aria-current={id === current || undefined}>
              <th scope="row">{names.series(id)}</th>
              <td>
                <bdi>{parties(status.buyers)}</bdi>
              </td>
              <td>
                <bdi>{parties(status.writers)}</bdi>
              </td>
              <td className={classNames(status.counts.defaulted > 0 && styles.defaulted)}>
                {outcome(status)}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {all.length > size && <p>{t("panel.unseen", { count: all.length - size })}</p>}
    </div>
  );
}
