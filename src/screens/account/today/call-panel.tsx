import { TriangleAlert } from "lucide-react";
import { type ReactNode, useId, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import {
  buyBackRange,
  calledAmount,
  depositedBetween,
  type MarginCallAnswer,
  marginCallChoices,
  tryAction,
} from "../../../engine/account/index.ts";
import { Slider } from "../../../ui/controls/slider.tsx";
import { WhyButton } from "../../../ui/explanation/figure.tsx";
import { GlossaryText } from "../../../ui/glossary/glossary-text.tsx";
import { ErrorText } from "../../../ui/i18n/error-text.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useScrollIntoView } from "../../../ui/player/scroll-into-view.ts";
import { useRefusal } from "../use-refusal.tsx";
import { useRun } from "../use-run.ts";
import styles from "./decision.module.css";

/** One answer, with what it would do, or why it cannot be given today. */
function Choice({ answer, title }: { answer: MarginCallAnswer; title: string }): ReactNode {
  const { t } = useTranslation("account");
  const { run, rules, life, now, today, act } = useRun();
  const { value, error } = tryAction(run, life, now, { kind: "answer", date: today.date, ...answer });
  const after = value?.after ?? now.after;
  const brought = depositedBetween(now, value ?? now);
  const effects = [
    t(`call.${answer.choice}.effect`, { shares: after.underlying - now.after.underlying }),
    brought !== "0" && t("call.bringsIn", { amount: brought }),
    after.marginCall &&
      !after.marginCall.ignored &&
      t("call.leaves", { amount: calledAmount(rules, after).value }),
  ];
  const [refusal, tryTo] = useRefusal();
  return (
    <>
      <button
        type="button"
        className={styles.choice}
        disabled={!!error}
        onClick={() => tryTo(() => act({ kind: "answer", ...answer }))}
      >
        <b>{title}</b> <span>{error ? <ErrorText error={error} /> : effects.filter(Boolean).join(" ")}</span>
      </button>
      {refusal}
    </>
  );
}

function BuyBack(): ReactNode {
  const { t } = useTranslation("account");
  const format = useFormat();
  const { run, life, now, today } = useRun();
  const { enough, all } = useMemo(() => buyBackRange(run, life, now), [run, life, now]);
  const [count, setCount] = useState(enough);
  const some = count < all;
  return (
    <div>
      <Choice
        answer={{ choice: "buy-back", ...(some && { count }) }}
        title={some ? t("call.buy-back.some", { amount: count }) : t("call.buy-back.title")}
      />
      {all > 1 && !today.halted && (
        <Slider
          label={t("call.buy-back.count")}
          min={1}
          max={all}
          value={count}
          valueText={format.number(count)}
          onChange={setCount}
        />
      )}
    </div>
  );
}

/** The run waits here. After a call has been ignored, it can still be paid until the next close. */
export function CallPanel(): ReactNode {
  const { t } = useTranslation("account");
  const { run, rules, now, readOnly } = useRun();
  const panel = useScrollIntoView<HTMLElement>();
  const heading = useId();
  const called = calledAmount(rules, now.after);
  const ignored = now.after.marginCall?.ignored;
  const choices = ignored ? (["pay"] as const) : marginCallChoices(run, now);
  return (
    <section ref={panel} aria-labelledby={heading} className={`${styles.panel} ${styles.call}`}>
      <div className={styles.heading}>
        <TriangleAlert size={20} aria-hidden />
        <h2 id={heading}>{t("call.title")}</h2>
        <WhyButton name={t("call.title")} terms={[called]} meaning={t("call.meaning")} />
      </div>
      <p role="alert">
        <GlossaryText>{t(ignored ? "call.ignored" : "call.lead", { amount: called.value })}</GlossaryText>
      </p>
      {!readOnly &&
        choices.map((choice) =>
          choice === "buy-back" ? (
            <BuyBack key={choice} />
          ) : (
            <Choice
              key={choice}
              answer={{ choice }}
              title={t(`call.${choice}.title`, { amount: called.value })}
            />
          ),
        )}
    </section>
  );
}
