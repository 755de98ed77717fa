import { Dices } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import {
  type AccountStep,
  type ResultDistribution,
  resultDistribution,
  TRIALS,
  trialStart,
} from "../../../engine/account/index.ts";
import type { JalaliDate } from "../../../engine/core/index.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Segmented } from "../../../ui/controls/segmented.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Disclosure } from "../../../ui/layout/disclosure.tsx";
import { Note, Row, Stack } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { Table } from "../../../ui/layout/table.tsx";
import { Money } from "../../../ui/money.tsx";
import { useNames } from "../names.ts";
import { useRun } from "../use-run.ts";
import { Histogram } from "./histogram.tsx";
import styles from "./trials.module.css";
import { useTrials } from "./use-trials.ts";

function Findings({ distribution }: { distribution: ResultDistribution }): ReactNode {
  const { t } = useTranslation("account");
  const format = useFormat();
  return (
    <>
      <Histogram distribution={distribution} />
      <dl className={styles.findings}>
        {(["called", "gained"] as const).map((share) => (
          <div key={share} className={share === "called" ? styles.amber : undefined}>
            <dt>{t(`trials.${share}`)}</dt>
            <dd>{format.percent(distribution[share])}</dd>
          </div>
        ))}
        {(["median", "mean", "badCase", "worst"] as const).map((figure) => (
          <div key={figure}>
            <dt>{t(`trials.${figure}`)}</dt>
            <dd>
              <Money value={distribution[figure]} signed />
            </dd>
          </div>
        ))}
      </dl>
      <Disclosure title={t("trials.table")}>
        <Table
          hideCaption
          caption={t("trials.table")}
          columns={[t("trials.range", { unit: format.unitName }), t("trials.runs"), t("trials.withCall")]}
        >
          {distribution.bins.map(({ from, to, trials, called }) => (
            <tr key={from}>
              <th scope="row">{t("trials.between", { from, to })}</th>
              <td>{format.number(trials)}</td>
              <td>{format.number(called)}</td>
            </tr>
          ))}
        </Table>
      </Disclosure>
    </>
  );
}

/** Simulates the position on 1,000 random paths. Results keep the day that they were started from. */
export function Trials(): ReactNode {
  const { t } = useTranslation("account");
  const names = useNames();
  const { run, steps } = useRun();
  const { state, done, trials, start, cancel } = useTrials();
  const [onCall, setOnCall] = useState<"pay" | "ignore">("pay");
  const [asked, setAsked] = useState<{ day: JalaliDate; onCall: typeof onCall }>();
  const from = trialStart(run, steps);
  const distribution = resultDistribution(trials);

  function begin(step: AccountStep): void {
    setAsked({ day: step.date, onCall });
    start({ run, step: steps.indexOf(step), onCall });
  }

  return (
    <Stack>
      <p className={styles.lead}>
        {from
          ? t("trials.lead", { day: names.day(from.date), volatility: run.market.volatility })
          : t("trials.empty")}
      </p>
      <Row className={styles.controls}>
        <Segmented
          label={t("trials.onCall")}
          value={onCall}
          choices={(["pay", "ignore"] as const).map((value) => ({ value, label: t(`trials.${value}`) }))}
          onChange={(next) => setOnCall(next)}
        />
        <Button
          icon={state === "running" ? undefined : Dices}
          disabled={!from && state !== "running"}
          onClick={state === "running" ? cancel : () => from && begin(from)}
        >
          {state === "running" ? t("trials.cancel") : t("trials.start")}
        </Button>
      </Row>
      {state === "running" && (
        <progress className={styles.progress} aria-label={t("trials.progress")} value={done} max={TRIALS} />
      )}
      {state === "failed" && <Notice tone="error">{t("trials.failed")}</Notice>}
      <Note role="status">
        {asked &&
          (state === "done" || state === "cancelled") &&
          t(`trials.${state}`, {
            trials: trials.length,
            day: names.day(asked.day),
            onCall: t(`trials.${asked.onCall}`),
          })}
      </Note>
      {distribution && <Findings distribution={distribution} />}
      {distribution && <Note>{t("trials.note")}</Note>}
    </Stack>
  );
}
