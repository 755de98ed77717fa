import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { chainPrices, hasQuoteSizes } from "../../../../engine/market/index.ts";
import {
  distinct,
  type FinderQuery,
  firstQuery,
  RETURN_WEIGHTS,
} from "../../../../engine/strategies/index.ts";
import { Button } from "../../../../ui/controls/button.tsx";
import { Slider } from "../../../../ui/controls/slider.tsx";
import { Note, Stack } from "../../../../ui/layout/layout.tsx";
import { Refusal } from "../../../../ui/use-refusal.tsx";
import type { ToolProps } from "../tool-props.ts";
import styles from "./finder.module.css";
import { QueryForm } from "./query-form.tsx";
import { ResultCard } from "./result-card.tsx";
import { useFindings } from "./use-findings.ts";

const PAGE = 6;
const LEANING_NAMES = ["likeliest", "likely", "balanced", "bold", "boldest"] as const;

/** The question last asked of each board, so that the user can come back for another result. */
const lastQueries = new Map<string, FinderQuery>();

/** Searches the catalogue over the board for what suits the user's view and limits. */
export function Finder({ strategy, onOpen }: ToolProps): ReactNode {
  const { t } = useTranslation("panels");
  const { book, market } = strategy;
  const board = JSON.stringify([market.underlying, market.price, market.date, market.board?.kind]);
  const [query, setQuery] = useState(() => lastQueries.get(board) ?? firstQuery(strategy));
  const [leaning, setLeaning] = useState(2);
  const [shown, setShown] = useState(PAGE);
  const { findings, refusal, asked, busy } = useFindings(strategy, query);
  const ranking = distinct(findings?.rankings[leaning] ?? []);

  return (
    <div className={styles.finder}>
      <Stack className={styles.question}>
        <Note>{t("finder.lead")}</Note>
        <QueryForm
          strategy={strategy}
          query={query}
          onChange={(next) => {
            lastQueries.set(board, next);
            setQuery(next);
          }}
        />
      </Stack>
      <Stack gap={2}>
        <div className={styles.leaning}>
          <Slider
            label={t("finder.leaning")}
            min={0}
            max={RETURN_WEIGHTS.length - 1}
            value={leaning}
            valueText={t(`finder.leanings.${LEANING_NAMES[leaning] ?? "balanced"}`)}
            onChange={setLeaning}
          />
          <div aria-hidden dir="ltr" className={styles.ends}>
            <span>{t("finder.leanings.likeliest")}</span>
            <span>{t("finder.leanings.boldest")}</span>
          </div>
        </div>
        {refusal && <Refusal error={refusal} />}
        <Note role="status">
          {busy
            ? t("finder.searching")
            : findings &&
              t(ranking.length > 0 ? "finder.found" : "finder.none", {
                searched: findings.searched,
                found: ranking.length,
              })}
        </Note>
        <ol aria-label={t("finder.results")} aria-busy={busy} className={styles.results}>
          {asked &&
            ranking
              .slice(0, shown)
              .map((find) => <ResultCard key={find.id} find={find} asked={asked} onOpen={onOpen} />)}
        </ol>
        {ranking.length > shown && <Button onClick={() => setShown(shown + PAGE)}>{t("finder.more")}</Button>}
        <Note>
          {t(chainPrices(strategy.market) === "market" ? "finder.marketPrices" : "finder.modelPrices")}{" "}
          {chainPrices(market) === "market" &&
            `${t(hasQuoteSizes(market) ? "finder.sized" : "finder.unsized")} `}
          {t(book.fees.charged ? "finder.withFees" : "finder.withoutFees")} {t("finder.method")}
        </Note>
      </Stack>
    </div>
  );
}
