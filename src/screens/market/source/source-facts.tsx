import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { hasPrice, type UnderlyingBoard } from "../../../engine/market/index.ts";
import { type CachedBoard, withDate } from "../../../formats/market/cached.ts";
import { cacheBoard, leaveSample, removeBoard } from "../../../platform/market-cache/store.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { DateField } from "../../../ui/fields/fields.tsx";
import { Stack } from "../../../ui/layout/layout.tsx";
import { SkippedRows } from "../skipped-rows.tsx";
import { UnreadColumns } from "../unread-columns.tsx";
import styles from "./source.module.css";

export interface SourceProps {
  cached: CachedBoard;
  boards: readonly UnderlyingBoard[];
}

/** Where a board came from, what it holds, and what was left out of it. */
export function SourceFacts({ cached, boards }: SourceProps): ReactNode {
  const { t } = useTranslation("market");
  const { contracts, otherRows, skipped, date, unreadColumns } = cached.chain;
  const { way, name } = cached.source;
  const open = boards.reduce((sum, board) => sum + board.contracts.length, 0);
  const unpriced = contracts.filter((contract) => !hasPrice(contract)).length;
  return (
    <Stack gap={4}>
      <ul className={styles.facts}>
        <li>{t(`source.from.${way}`, { name })}</li>
        <li>{t("source.size", { contracts: contracts.length, underlyings: boards.length })}</li>
        {unpriced > 0 && <li>{t("source.unpriced", { count: unpriced })}</li>}
        {open < contracts.length && <li>{t("source.expired", { count: contracts.length - open })}</li>}
        {otherRows > 0 && <li>{t("source.others", { count: otherRows })}</li>}
        {way === "sample" && <li>{t("sample.traps")}</li>}
      </ul>
      <UnreadColumns headers={unreadColumns} />
      {way !== "sample" && (
        <DateField
          label={t("source.date")}
          hint={t(
            cached.expiriesCounted ? "source.dateCounted" : date ? "source.dateStated" : "source.dateLacking",
            { date },
          )}
          value={cached.date}
          onChange={(typed) => void cacheBoard(withDate(cached, typed))}
        />
      )}
      <SkippedRows skipped={skipped} />
      {way === "sample" ? (
        <Button onClick={leaveSample}>{t("sample.leave")}</Button>
      ) : (
        <Button icon={Trash2} onClick={() => void removeBoard()}>
          {t("source.remove")}
        </Button>
      )}
    </Stack>
  );
}
