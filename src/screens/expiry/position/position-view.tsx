import { type ReactNode, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import { finalPrice, type PositionExpiry, playPosition, YOU } from "../../../engine/clearing/index.ts";
import { dec } from "../../../engine/core/index.ts";
import { isExpiryModelled } from "../../../engine/market/index.ts";
import { siteHolidays } from "../../../platform/site/today-market.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useText } from "../../../ui/i18n/use-text.ts";
import { Disclosure } from "../../../ui/layout/disclosure.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { ExpiryLayout } from "../expiry-layout.tsx";
import { PlaybackView } from "../playback/playback-view.tsx";
import { usePlayback } from "../playback/use-playback.ts";
import { Reports } from "../reports/reports.tsx";
import { EXPIRY_PARTS, type PlaybackOptions } from "../settled-run.ts";
import { ExerciseChoices } from "./exercise-choices.tsx";
import { PricePicker } from "./price-picker.tsx";
import { ReconciliationView } from "./reconciliation-view.tsx";

interface PositionViewProps extends PlaybackOptions {
  run: PositionExpiry;
  onChange?(run: PositionExpiry): void;
}

/** Settles the user's position against one counterparty, and compares the result with the payoff chart. */
export function PositionView({
  run,
  onChange,
  parts = EXPIRY_PARTS,
  ...options
}: PositionViewProps): ReactNode {
  const { t } = useTranslation("expiry");
  const label = useText("terms");
  const format = useFormat();
  const settled = useMemo(() => playPosition(run, siteHolidays()), [run]);
  const playback = usePlayback(settled, options);
  const [party, setParty] = useState<string>(YOU);
  const { strategy } = run;
  const { reconciliation } = settled;
  const { ledger, chart, gaps } = reconciliation;
  if (!isExpiryModelled(strategy.market)) return <Notice>{t("position.unmodelled")}</Notice>;
  if (settled.expiry.series.length === 0) return <Notice>{t("position.noOptions")}</Notice>;

  const result = dec(ledger.value);
  const outcome = t(`reconciliation.outcome.${result.isZero() ? "even" : result.gt(0) ? "gain" : "loss"}`, {
    amount: result.abs(),
  });
  const causes = format.list([
    ...new Set(gaps.map(({ key }) => t("reconciliation.cause", { cause: label(key) }))),
  ]);
  const finalStep = {
    title: t("reconciliation.title"),
    text: t(gaps.length === 0 ? "reconciliation.same" : "reconciliation.differs", {
      outcome,
      causes,
      price: playback.names.price(finalPrice(run)),
      chart: chart.value,
    }),
    rule: t("reconciliation.rule"),
    terms: [ledger, chart, ...gaps],
    panel: (
      <ReconciliationView
        strategy={strategy}
        price={finalPrice(run)}
        reconciliation={reconciliation}
        progress={playback.player.progress}
      />
    ),
  };
  const editable = onChange && parts.includes("choices");
  const tabs = (["ledger", "statement", "readiness"] as const).filter((tab) => parts.includes(tab));

  return (
    <ExpiryLayout
      expiry={settled.expiry}
      lead={
        editable &&
        ((beside) => (
          <div>
            <PricePicker run={run} chart={chart} names={playback.names} onChange={onChange} />
            <Disclosure key={String(beside)} title={t("position.choices")} defaultOpen={beside}>
              <ExerciseChoices run={run} names={playback.names} onChange={onChange} />
            </Disclosure>
          </div>
        ))
      }
      stage={
        parts.includes("stage") && (
          <PlaybackView
            playback={playback}
            followed={YOU}
            isMainView={options.isMainView}
            finalStep={finalStep}
          />
        )
      }
      reports={
        tabs.length > 0 && <Reports playback={playback} tabs={tabs} party={party} onParty={setParty} />
      }
    />
  );
}
