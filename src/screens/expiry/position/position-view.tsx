import { type ReactNode, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import { finalPrice, type PositionExpiry, playPosition, YOU } from "../../../engine/clearing/index.ts";
import { dec } from "../../../engine/core/index.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useText } from "../../../ui/i18n/use-text.ts";
import { Disclosure } from "../../../ui/layout/disclosure.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { Arrangement } from "../arrangement.tsx";
import { Desk } from "../desk/desk.tsx";
import { EXPIRY_PARTS, type ShowOptions } from "../show.ts";
import { Theatre } from "../theatre/theatre.tsx";
import { usePerformance } from "../theatre/use-performance.ts";
import { Choices } from "./choices.tsx";
import { PricePicker } from "./price-picker.tsx";
import { Reckoning } from "./reckoning.tsx";

interface PositionViewProps extends ShowOptions {
  run: PositionExpiry;
  onChange?(run: PositionExpiry): void;
}

/** «تا سررسید»: the user's position against a counterparty, from its premium to the payoff chart. */
export function PositionView({
  run,
  onChange,
  parts = EXPIRY_PARTS,
  ...options
}: PositionViewProps): ReactNode {
  const { t } = useTranslation("expiry");
  const label = useText("terms");
  const format = useFormat();
  const show = useMemo(() => playPosition(run), [run]);
  const performance = usePerformance(show, options);
  const [party, setParty] = useState<string>(YOU);
  const { strategy } = run;
  const { reconciliation } = show;
  const { ledger, chart, gaps } = reconciliation;
  if (strategy.board?.kind === "market" && strategy.board.expiryModelled === false)
    return <Notice>{t("position.unmodelled")}</Notice>;
  if (show.expiry.series.length === 0) return <Notice>{t("position.noOptions")}</Notice>;

  const result = dec(ledger.value);
  const outcome = t(`finale.outcome.${result.isZero() ? "even" : result.gt(0) ? "gain" : "loss"}`, {
    amount: result.abs(),
  });
  const causes = format.list([...new Set(gaps.map(({ key }) => t("finale.cause", { cause: label(key) })))]);
  const finale = {
    title: t("finale.title"),
    text: t(gaps.length === 0 ? "finale.same" : "finale.differs", {
      outcome,
      causes,
      price: finalPrice(run),
      chart: chart.value,
    }),
    rule: t("finale.rule"),
    terms: [ledger, chart, ...gaps],
    panel: (
      <Reckoning
        strategy={strategy}
        price={finalPrice(run)}
        reconciliation={reconciliation}
        progress={performance.player.progress}
      />
    ),
  };
  const editable = onChange && parts.includes("choices");
  const tabs = (["ledger", "statement", "readiness"] as const).filter((tab) => parts.includes(tab));

  return (
    <Arrangement
      expiry={show.expiry}
      lead={
        editable &&
        ((beside) => (
          <div>
            <PricePicker run={run} chart={chart} onChange={onChange} />
            <Disclosure key={String(beside)} title={t("position.choices")} defaultOpen={beside}>
              <Choices run={run} names={performance.names} onChange={onChange} />
            </Disclosure>
          </div>
        ))
      }
      stage={
        parts.includes("stage") && (
          <Theatre performance={performance} followed={YOU} alone={options.alone} finale={finale} />
        )
      }
      desk={
        tabs.length > 0 && <Desk performance={performance} tabs={tabs} party={party} onParty={setParty} />
      }
    />
  );
}
