import { Play, RotateCcw, Shuffle } from "lucide-react";
import { lazy, type ReactNode, useId, useState } from "react";
import { useTranslation } from "react-i18next";
import {
  depositedBetween,
  type ExpiryChoice,
  LEARNER,
  marginCallsIn,
  peakMargin,
  tryAction,
  USUAL_EXPIRY,
  underlyingHeld,
  withPath,
} from "../../../engine/account/index.ts";
import { readinessOf } from "../../../engine/clearing/index.ts";
import { expiriesOf, UNDERLYING } from "../../../engine/instruments/index.ts";
import { isOption } from "../../../engine/portfolio/index.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Switch } from "../../../ui/controls/switch.tsx";
import { GlossaryText } from "../../../ui/glossary/glossary-text.tsx";
import { Note, Row } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { Sheet } from "../../../ui/layout/sheet.tsx";
import { useScrollIntoView } from "../../../ui/player/scroll-into-view.ts";
import { Refusal, useRefusal } from "../../../ui/use-refusal.tsx";
import { useNames } from "../names.ts";
import { nextRun, randomPath } from "../new-runs.ts";
import { useRun } from "../use-run.ts";
import styles from "./decision.module.css";

const SettlementView = lazy(async () => ({
  default: (await import("./settlement-view.tsx")).SettlementView,
}));

function ExpiryChoices({ onSettled }: { onSettled(): void }): ReactNode {
  const { t } = useTranslation("account");
  const { run, rules, simulation, now, today, act } = useRun();
  const [choice, setChoice] = useState(USUAL_EXPIRY);
  const { value, error } = tryAction(run, simulation, now, { kind: "settle", date: today.date, ...choice });
  const brought = value ? depositedBetween(now, value) : "0";
  const unsecured =
    value?.kind === "expiry" && !choice.exercise ? readinessOf(value.scenario, LEARNER).unsecured.value : "0";
  const expiring = now.after.positions
    .filter(isOption)
    .filter(({ instrument }) => instrument.expiry === run.expiry);
  const lead = expiring.some(({ count }) => count < 0) ? "ending.lead" : "ending.leadUnwritten";
  const offered: Record<keyof ExpiryChoice, boolean> = {
    exercise: expiring.some(({ count }) => count > 0),
    funded: true,
    cash: rules.underlying.cashSettlement,
  };
  return (
    <>
      <p>
        <GlossaryText>{t(today.halted ? "ending.halted" : lead)}</GlossaryText>
      </p>
      <div>
        {(["exercise", "funded", "cash"] as const).map(
          (name) =>
            offered[name] &&
            !today.halted && (
              <Switch
                key={name}
                label={t(`ending.${name}`)}
                checked={choice[name]}
                onChange={(checked) => setChoice({ ...choice, [name]: checked })}
              />
            ),
        )}
      </div>
      {unsecured !== "0" && <Notice tone="error">{t("ending.forfeits", { amount: unsecured })}</Notice>}
      {choice.cash && rules.expiry.procedure.value === "two-days" && <Note>{t("ending.cashNote")}</Note>}
      {brought !== "0" && <Note>{t("marginCall.bringsIn", { amount: brought })}</Note>}
      {error && <Refusal error={error} />}
      <Button
        variant="primary"
        disabled={!!error}
        onClick={() => {
          act({ kind: "settle", ...choice });
          onSettled();
        }}
      >
        {t("ending.settle")}
      </Button>
    </>
  );
}

function Summary({ onWatch }: { onWatch(): void }): ReactNode {
  const { t } = useTranslation("account");
  const names = useNames();
  const { run, now, steps, change, readOnly } = useRun();
  const [refusal, tryTo] = useRefusal();
  const { result, positions } = now.after;
  const underlying = underlyingHeld(now.after);
  const [nextExpiry] = expiriesOf(positions.filter(isOption).map(({ instrument }) => instrument));
  const peak = peakMargin(steps);
  const outcome = result === "0" ? "even" : result.startsWith("-") ? "loss" : "gain";

  const again = (path = run.path): void => tryTo(() => change(withPath(run, path), { milestone: true }));
  return (
    <>
      <p>
        <b>{t(`ending.${outcome}`, { amount: result.replace("-", "") })}</b>{" "}
        {peak !== "0" && t("ending.calls", { count: marginCallsIn(steps).length, peak })}{" "}
        {underlying !== 0 &&
          t(underlying > 0 ? "ending.long" : "ending.short", {
            amount: Math.abs(underlying),
            instrument: names.instrument(UNDERLYING),
          })}{" "}
        {nextExpiry && t("ending.later")}
      </p>
      <Row>
        {nextExpiry && !readOnly && (
          <Button
            variant="primary"
            onClick={() => tryTo(() => change(nextRun(run, now.after), { milestone: true }))}
          >
            {t("ending.goOn", { expiry: nextExpiry })}
          </Button>
        )}
        {now.kind === "expiry" && (
          <Button icon={Play} onClick={onWatch}>
            {t("ending.watch")}
          </Button>
        )}
        {!readOnly && (
          <>
            <Button icon={RotateCcw} onClick={() => again()}>
              {t("ending.again")}
            </Button>
            <Button icon={Shuffle} onClick={() => again(randomPath())}>
              {t("ending.random")}
            </Button>
          </>
        )}
      </Row>
      {refusal}
    </>
  );
}

/** The last day: the learner's choices for expiry, then the settlement and the final result. */
export function Ending(): ReactNode {
  const { t } = useTranslation("account");
  const { over, now, readOnly } = useRun();
  const panel = useScrollIntoView<HTMLElement>();
  const heading = useId();
  const [watching, setWatching] = useState(false);
  return (
    <section ref={panel} aria-labelledby={heading} className={styles.panel}>
      <h2 id={heading}>{t(over ? "ending.over" : "ending.title")}</h2>
      {over ? (
        <Summary onWatch={() => setWatching(true)} />
      ) : (
        !readOnly && <ExpiryChoices onSettled={() => setWatching(true)} />
      )}
      {watching && now.kind === "expiry" && (
        <Sheet wide title={t("ending.settlement")} onClose={() => setWatching(false)}>
          <SettlementView expiry={now.scenario} onDone={() => setWatching(false)} />
        </Sheet>
      )}
    </section>
  );
}
