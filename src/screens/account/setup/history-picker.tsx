import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { historyRun, lastStart, USUAL_TERM } from "../../../engine/account/index.ts";
import { InputError, type JalaliDate } from "../../../engine/core/index.ts";
import type { History } from "../../../engine/market/index.ts";
import { cacheHistory, useMarketCache } from "../../../platform/market-cache/store.ts";
import { startOn } from "../../../platform/site/broker-fees.ts";
import { siteHolidays } from "../../../platform/site/today-market.ts";
import { readInWorker } from "../../../platform/workers/read-in-worker.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { FileButton } from "../../../ui/controls/file-button.tsx";
import { Select } from "../../../ui/controls/select.tsx";
import { CountField, DateField } from "../../../ui/fields/fields.tsx";
import { FieldGrid, Note, Row, Stack } from "../../../ui/layout/layout.tsx";
import { Loading } from "../../../ui/layout/loading.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { Refusal, useRefusal } from "../../../ui/use-refusal.tsx";
import { useRun } from "../use-run.ts";

/** Longer terms pass the limit on days in any case. */
const LONGEST_TERM = 4000;

function Stretch({ history, onStarted }: { history: History; onStarted(): void }): ReactNode {
  const { t } = useTranslation("account");
  const { run, change } = useRun();
  const { days } = history;
  const [term, setTerm] = useState(USUAL_TERM);
  const [from, setFrom] = useState<JalaliDate>(lastStart(days, USUAL_TERM) ?? run.market.date);
  const [refusal, tryTo] = useRefusal();

  function start(): void {
    const { rate } = run.market;
    const started = historyRun(
      history,
      from,
      Math.min(term, LONGEST_TERM),
      (market) => startOn({ ...market, rate }),
      siteHolidays(),
    );
    change({ ...started, client: run.client }, { milestone: true });
    onStarted();
  }

  return (
    <>
      <FieldGrid>
        <DateField
          label={t("history.from")}
          value={from}
          onChange={setFrom}
          hint={t("history.span", {
            first: days[0]?.date ?? from,
            last: days[days.length - 1]?.date ?? from,
          })}
        />
        <CountField label={t("history.term")} value={term} onChange={setTerm} />
      </FieldGrid>
      {!history.adjusted && <Notice>{t("history.unadjusted")}</Notice>}
      {refusal}
      <Button variant="primary" onClick={() => tryTo(start)}>
        {t("history.start")}
      </Button>
    </>
  );
}

/** A stretch of one of the histories that the user has loaded, here or on the board's screen. */
export function HistoryPicker({ onStarted }: { onStarted(): void }): ReactNode {
  const { t } = useTranslation("account");
  const { histories } = useMarketCache();
  const [name, setName] = useState("");
  const [loading, setLoading] = useState<InputError | "reading">();
  const history = histories.find((kept) => kept.name === name) ?? histories[0];

  async function load(file: File): Promise<void> {
    setLoading("reading");
    try {
      const reading = await readInWorker(file);
      if (reading.kind !== "history")
        throw new InputError(reading.kind === "chain" ? "not-a-history" : "history-needs-columns");
      const named = {
        ...reading,
        name: reading.name || file.name.replace(/\.\w+$/, "") || t("path.closes.name"),
      };
      await cacheHistory(named);
      setName(named.name);
      setLoading(undefined);
    } catch (error) {
      setLoading(error instanceof InputError ? error : new InputError("market-read-failed"));
    }
  }

  return (
    <Stack gap={2}>
      {history ? (
        <>
          <Select
            label={t("history.which")}
            value={history.name}
            choices={histories.map((kept) => ({ value: kept.name, label: kept.name }))}
            onChange={setName}
          />
          <Stretch key={history.name} history={history} onStarted={onStarted} />
        </>
      ) : (
        <Note>{t("history.none")}</Note>
      )}
      <Row>
        <FileButton onFiles={([file]) => file && void load(file)}>{t("history.load")}</FileButton>
      </Row>
      {loading === "reading" ? <Loading /> : loading && <Refusal error={loading} />}
    </Stack>
  );
}
