import { CalendarDays, ChartSpline, Trash2 } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import { adjustedDays, type History, volatilityWindows } from "../../../engine/market/index.ts";
import { historyMarket, opened } from "../../../engine/strategies/index.ts";
import { writeStrategy } from "../../../formats/documents/strategy.ts";
import { openDocument } from "../../../platform/links/links.ts";
import { setParams } from "../../../platform/links/location.ts";
import { removeHistory } from "../../../platform/market-cache/store.ts";
import { startOn } from "../../../platform/site/broker-fees.ts";
import { siteHolidays } from "../../../platform/site/today-market.ts";
import { today } from "../../../platform/today.ts";
import { Button, Chip } from "../../../ui/controls/button.tsx";
import { Segmented } from "../../../ui/controls/segmented.tsx";
import { GlossaryText } from "../../../ui/glossary/glossary-text.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Note, Row, Stack } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { useRefusal } from "../../../ui/use-refusal.tsx";
import { SkippedRows } from "../skipped-rows.tsx";
import { UnreadColumns } from "../unread-columns.tsx";
import styles from "./history.module.css";
import { HistoryChart } from "./history-chart.tsx";

const DEFAULT_WINDOW = "quarter";

function buildOn(history: History, volatility: number): void {
  const market = historyMarket(history, { date: today(), volatility }, siteHolidays());
  openDocument(writeStrategy(opened(startOn(market))));
}

/** Opens the history's last weeks as a daily simulation on the account screen. */
function AccountButton({ history }: { history: History }): ReactNode {
  const { t } = useTranslation("market");
  const [refusal, tryTo] = useRefusal();

  async function open(): Promise<void> {
    const { openInAccount } = await import("./open-in-account.ts");
    tryTo(() => openInAccount(history));
  }

  return (
    <>
      <Button icon={CalendarDays} onClick={() => void open()}>
        {t("history.account")}
      </Button>
      {refusal}
    </>
  );
}

/** A share's adjusted price history, and its historical volatility over the chosen window. */
export function HistoryPanel({
  history,
  histories,
}: {
  history: History;
  histories: readonly History[];
}): ReactNode {
  const { t } = useTranslation("market");
  const format = useFormat();
  const [asked, setAsked] = useState<string>(DEFAULT_WINDOW);
  const windows = useMemo(() => volatilityWindows(history.days), [history]);
  const chosen = windows.find(({ id }) => id === asked) ?? windows[windows.length - 1];
  const days = useMemo(
    () => adjustedDays(history.days.slice(-(chosen?.returns ?? Infinity) - 1)),
    [history, chosen],
  );

  return (
    <Stack gap={4}>
      {histories.length > 1 && (
        <Row role="group" aria-label={t("history.list")}>
          {histories.map(({ name }) => (
            <Chip key={name} pressed={name === history.name} onClick={() => setParams({ history: name })}>
              <bdi>{name}</bdi>
            </Chip>
          ))}
        </Row>
      )}
      <div className={styles.panel}>
        <Stack>
          <div>
            <h2>
              <bdi>{history.name}</bdi>
            </h2>
            <Note>
              {t("history.span", {
                count: history.days.length,
                from: history.days[0]?.date,
                to: days[days.length - 1]?.date,
              })}
            </Note>
          </div>
          {chosen && windows.length > 1 && (
            <Segmented
              label={t("history.window")}
              hideLabel
              value={chosen.id}
              choices={windows.map(({ id }) => ({ value: id, label: t(`history.windows.${id}`) }))}
              onChange={setAsked}
            />
          )}
          <HistoryChart days={days} />
        </Stack>
        <Stack>
          <h3>{t("history.volatility")}</h3>
          {chosen ? (
            <>
              <p className={styles.volatility}>
                <strong>{format.percent(chosen.volatility)}</strong>{" "}
                {t("history.over", { count: chosen.returns })}
              </p>
              <Note>
                <GlossaryText>{t("history.method")}</GlossaryText>
              </Note>
              <Button
                variant="primary"
                icon={ChartSpline}
                onClick={() => buildOn(history, chosen.volatility)}
              >
                {t("history.build")}
              </Button>
              <Note>{t("history.inBuilder")}</Note>
              <AccountButton history={history} />
            </>
          ) : (
            <Notice>{t("history.tooShort")}</Notice>
          )}
          {!history.adjusted && <Notice>{t("history.unadjusted")}</Notice>}
          <UnreadColumns headers={history.unreadColumns} />
          <SkippedRows skipped={history.skipped} />
          <Button icon={Trash2} onClick={() => void removeHistory(history.name)}>
            {t("history.remove")}
          </Button>
        </Stack>
      </div>
    </Stack>
  );
}
