import { Info, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { daysBetween } from "../../../engine/core/index.ts";
import { hasPrice, type UnderlyingBoard } from "../../../engine/market/index.ts";
import type { CachedBoard } from "../../../formats/market/cached.ts";
import { cacheBoard, removeBoard } from "../../../platform/market-cache/store.ts";
import { today } from "../../../platform/today.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { DateField } from "../../../ui/fields/fields.tsx";
import { Stack } from "../../../ui/layout/layout.tsx";
import { Sheet } from "../../../ui/layout/sheet.tsx";
import { SkippedRows } from "../skipped-rows.tsx";
import styles from "./board.module.css";

interface SourceProps {
  cached: CachedBoard;
  boards: readonly UnderlyingBoard[];
}

function SourceFacts({ cached, boards }: SourceProps): ReactNode {
  const { t } = useTranslation("market");
  const { contracts, otherRows, skipped, date } = cached.chain;
  const open = boards.reduce((sum, board) => sum + board.contracts.length, 0);
  const unpriced = contracts.filter((contract) => !hasPrice(contract)).length;
  return (
    <Stack gap={4}>
      <ul className={styles.facts}>
        <li>{t(`source.from.${cached.source.way}`, { name: cached.source.name })}</li>
        <li>{t("source.size", { contracts: contracts.length, underlyings: boards.length })}</li>
        {unpriced > 0 && <li>{t("source.unpriced", { count: unpriced })}</li>}
        {open < contracts.length && <li>{t("source.expired", { count: contracts.length - open })}</li>}
        {otherRows > 0 && <li>{t("source.others", { count: otherRows })}</li>}
      </ul>
      <DateField
        label={t("source.date")}
        hint={t(date ? "source.dateStated" : "source.dateLacking", { date })}
        value={cached.date}
        onChange={(typed) => void cacheBoard({ ...cached, date: typed, dateGuessed: false })}
      />
      <SkippedRows skipped={skipped} />
      <Button icon={Trash2} onClick={() => void removeBoard()}>
        {t("source.remove")}
      </Button>
    </Stack>
  );
}

/** One line on the file as a whole, which opens to its details. */
export function SourceLine({ cached, boards }: SourceProps): ReactNode {
  const { t } = useTranslation("market");
  const [open, setOpen] = useState(false);
  const { contracts, skipped } = cached.chain;
  const age = daysBetween(cached.date, today());
  return (
    <>
      <button type="button" aria-haspopup="dialog" className={styles.source} onClick={() => setOpen(true)}>
        <Info size={18} aria-hidden />
        <span>
          {t("source.contracts", { count: contracts.length })}
          {!cached.dateGuessed && age >= 0 && t(age === 0 ? "source.today" : "source.age", { count: age })}
          {skipped.length > 0 && <strong> {t("source.skipped", { count: skipped.length })}</strong>}
          {cached.dateGuessed && <strong> {t("source.guessed")}</strong>}
        </span>
      </button>
      {open && (
        <Sheet title={t("source.title")} onClose={() => setOpen(false)}>
          <SourceFacts cached={cached} boards={boards} />
        </Sheet>
      )}
    </>
  );
}
