import { Download } from "lucide-react";
import { type ReactNode, useLayoutEffect, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import { hasQuote, type UnderlyingBoard } from "../../../engine/market/index.ts";
import { SCREENED_IDS, type ScreenRow } from "../../../engine/strategies/index.ts";
import { CSV_TYPE } from "../../../formats/csv.ts";
import { download } from "../../../platform/download.ts";
import { useSite } from "../../../platform/site/site.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { ErrorText } from "../../../ui/i18n/error-text.tsx";
import { Note, Row, Stack } from "../../../ui/layout/layout.tsx";
import { Loading } from "../../../ui/layout/loading.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { useWindowWidth } from "../use-window-width.ts";
import { chooseStrategy, PAGE, useScreenChoices } from "./choices.ts";
import { Controls } from "./controls.tsx";
import { HiddenRows } from "./hidden-rows.tsx";
import { RowCards } from "./row-cards.tsx";
import { RowSheet } from "./row-sheet.tsx";
import { RowTable } from "./row-table.tsx";
import styles from "./screener.module.css";
import { useRowsCsv } from "./use-rows-csv.ts";
import { type ScreenAnswer, useScreen } from "./use-screen.ts";

const TABLE_WIDTH = 1000;

/** Why a strategy has no row at all, whatever the filters. */
function NoRows({ boards }: { boards: readonly UnderlyingBoard[] }): ReactNode {
  const { t } = useTranslation("screener");
  const atClose = useScreenChoices((choices) => choices.atClose);
  if (boards.every(({ price }) => price === null)) return null;
  const isQuoted = boards.some(({ contracts }) => contracts.some(hasQuote));
  return (
    <Notice>
      <p>{t(atClose ? "none.unpriced" : isQuoted ? "none.unfilled" : "none.unquoted")}</p>
      {!atClose && (
        <Button variant="quiet" onClick={() => useScreenChoices.setState({ atClose: true })}>
          {t("none.useCloses")}
        </Button>
      )}
    </Notice>
  );
}

/** Ranks one strategy over every underlying of the market. `named` is the strategy that the link names, if any. */
export function Screener({
  boards,
  named,
}: {
  boards: readonly UnderlyingBoard[];
  named: string;
}): ReactNode {
  const { t } = useTranslation("screener");
  const linked = SCREENED_IDS.find((id) => id === named);
  useLayoutEffect(() => linked && chooseStrategy(linked), [linked]);
  const { strategy, filters, order, limit, fees, atClose } = useScreenChoices();
  const rates = useSite((site) => site.fees);
  const market = useMemo(() => {
    const of = (exchange: "tse" | "ime") => ({
      charged: fees,
      ...(rates?.[exchange] && { rates: rates[exchange] }),
    });
    return { boards, settings: { atClose, fees: { tse: of("tse"), ime: of("ime") } } };
  }, [boards, fees, atClose, rates]);
  const query = useMemo(() => ({ strategy, filters, order, limit }), [strategy, filters, order, limit]);
  const { answer, busy, failed, allRows } = useScreen(market, query);
  // A row keeps the prices that it was opened at, so that a refresh does not change a working while it is read.
  const [opened, setOpened] = useState<{ row: ScreenRow; answer: ScreenAnswer }>();
  const Rows = useWindowWidth((width) => width >= TABLE_WIDTH) ? RowTable : RowCards;
  // The last rows stay as they are while a control changes.
  const rows = useMemo(
    () => answer && <Rows answer={answer} onOpen={(row) => setOpened({ row, answer })} />,
    [Rows, answer],
  );
  const csvOf = useRowsCsv();
  const unpriced = boards.filter(({ price }) => price === null).length;

  async function exportRows(): Promise<void> {
    const all = await allRows();
    const name = [strategy, boards[0]?.sample && "sample", boards[0]?.date.replace(/\//g, "-")];
    if (all) download(`${name.filter(Boolean).join("-")}.csv`, csvOf(all, market, strategy), CSV_TYPE);
  }

  return (
    <Stack gap={2}>
      <Controls passed={answer?.passed} />
      {failed && (
        <Notice tone="error">
          <ErrorText error={{ code: "finder-failed", details: {} }} />
        </Notice>
      )}
      {unpriced > 0 && <Notice>{t("unpriced", { count: unpriced })}</Notice>}
      <section aria-label={t("results")} aria-busy={busy} className={styles.results}>
        {!answer && !failed && <Loading />}
        {answer?.total === 0 && <NoRows boards={boards} />}
        {answer && answer.total > 0 && <HiddenRows answer={answer} />}
        {answer && answer.total > 0 && answer.passed === 0 && <Notice>{t("none.filtered")}</Notice>}
        {answer && answer.passed > 0 && (
          <>
            {rows}
            <Row className={styles.more}>
              {answer.passed > answer.rows.length && (
                <Button onClick={() => useScreenChoices.setState({ limit: limit + PAGE })}>
                  {t("more")}
                </Button>
              )}
              <Button variant="quiet" icon={Download} onClick={exportRows}>
                {t("export", { count: answer.passed })}
              </Button>
            </Row>
          </>
        )}
      </section>
      <Note>
        {t(atClose ? "method.atClose" : "method.quotes")} {t(fees ? "method.fees" : "method.noFees")}{" "}
        {t("method.yearly")}
      </Note>
      {opened && <RowSheet {...opened} onClose={() => setOpened(undefined)} />}
    </Stack>
  );
}
