import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { isPricedPerGram } from "../../../engine/instruments/index.ts";
import { carriedResult, openOptions, positionsOf } from "../../../engine/portfolio/index.ts";
import { withBook, withToday } from "../../../engine/strategies/index.ts";
import { IconButton } from "../../../ui/controls/button.tsx";
import { AmountField, DateField } from "../../../ui/fields/fields.tsx";
import { FieldGrid, Note, Stack } from "../../../ui/layout/layout.tsx";
import { useBuilder } from "../builder.ts";
import { PostedMarginField } from "../posted-margin-field.tsx";
import { analysisOf } from "../strategy-analysis.ts";
import styles from "./holding.module.css";
import { ResultLine } from "./result-line.tsx";

/** What a holder keeps up to date besides the legs' prices, and any result carried from earlier trades. */
export function HoldingFields(): ReactNode {
  const { t } = useTranslation(["holding", "build"]);
  const { strategy, readOnly, edit, tryEdit } = useBuilder();
  const { book, market } = strategy;
  const { required } = analysisOf(strategy).margin;
  const [carried] = carriedResult(book);
  const set = (change: Parameters<typeof withToday>[1]): void =>
    void edit(withToday(strategy, change), { field: Object.keys(change).join() });
  return (
    <fieldset disabled={readOnly}>
      <Stack gap={2}>
        {carried && (
          <div className={styles.carried}>
            <ResultLine label={t("build:legs.carried")} result={carried} />
            {!readOnly && (
              <IconButton
                label={t("removeCarried")}
                icon={Trash2}
                onClick={() => tryEdit(() => withBook(strategy, { carried: undefined }))}
              />
            )}
          </div>
        )}
        {positionsOf(book, market).length > 0 && (
          <FieldGrid gap={2}>
            <AmountField
              label={t(isPricedPerGram(market.rules) ? "today.pricePerGram" : "today.price")}
              value={market.price}
              onChange={(price) => set({ price })}
            />
            <DateField label={t("today.date")} value={market.date} onChange={(date) => set({ date })} />
          </FieldGrid>
        )}
        {openOptions(book, market).length > 0 && !readOnly && <Note>{t("today.note")}</Note>}
        {required.value !== "0" && (
          <PostedMarginField label={t("today.posted")} hint={t("today.postedHint")} />
        )}
      </Stack>
    </fieldset>
  );
}
