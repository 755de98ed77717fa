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
  underlyingHeld,
} from "../../../engine/account/index.ts";
import { Slider } from "../../../ui/controls/slider.tsx";
import { WhyButton } from "../../../ui/explanation/figure.tsx";
import { GlossaryText } from "../../../ui/glossary/glossary-text.tsx";
import { ErrorText } from "../../../ui/i18n/error-text.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useScrollIntoView } from "../../../ui/player/scroll-into-view.ts";
import { useRefusal } from "../../../ui/use-refusal.tsx";
import { useRun } from "../use-run.ts";
import styles from "./decision.module.css";

/** One answer, with what it would do, or why it cannot be given today. */
function Choice({ answer, title }: { answer: MarginCallAnswer; title: string }): ReactNode {
  const { t } = useTranslation("account");
  const { run, simulation, now, today, act } = useRun();
  const { value, error } = tryAction(run, simulation, now, { kind: "answer", date: today.date, ...answer });
  const after = value?.after ?? now.after;
  const brought = depositedBetween(now, value ?? now);
  const effects = [
    t(`marginCall.${answer.choice}.effect`, { shares: underlyingHeld(after) - underlyingHeld(now.after) }),
    brought !== "0" && t("marginCall.bringsIn", { amount: brought }),
    after.marginCall &&
      !after.marginCall.ignored &&
      t("marginCall.leaves", { amount: calledAmount(after).value }),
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
  const { run, simulation, now, today } = useRun();
  const { enough, all } = useMemo(() => buyBackRange(run, simulation, now), [run, simulation, now]);
  const [count, setCount] = useState(enough);
  const some = count < all;
  return (
    <div>
      <Choice
        answer={{ choice: "buy-back", ...(some && { count }) }}
        title={some ? t("marginCall.buy-back.some", { amount: count }) : t("marginCall.buy-back.title")}
      />
      {all > 1 && !today.halted && (
        <Slider
          label={t("marginCall.buy-back.count")}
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

/** The run waits here. An ignored margin call can still be paid until the next close. */
export function MarginCallPanel(): ReactNode {
  const { t } = useTranslation("account");
  const { now, readOnly } = useRun();
  const panel = useScrollIntoView<HTMLElement>();
  const heading = useId();
  const called = calledAmount(now.after);
  const ignored = now.after.marginCall?.ignored;
  const choices = ignored ? (["pay"] as const) : marginCallChoices(now);
  return (
    <section
      ref={ignored ? undefined : panel}
      aria-labelledby={heading}
      className={`${styles.panel} ${styles.marginCall}`}
    >
      <div className={styles.heading}>
        <TriangleAlert size={20} aria-hidden />
        <h2 id={heading}>{t("marginCall.title")}</h2>
        <WhyButton name={t("marginCall.title")} terms={[called]} meaning={t("marginCall.meaning")} />
      </div>
      <p role="alert">
        <GlossaryText>
          {t(ignored ? "marginCall.ignored" : "marginCall.lead", { amount: called.value })}
        </GlossaryText>
      </p>
      {!readOnly &&
        choices.map((choice) =>
          choice === "buy-back" ? (
            <BuyBack key={choice} />
          ) : (
            <Choice
              key={choice}
              answer={{ choice }}
              title={t(`marginCall.${choice}.title`, { amount: called.value })}
            />
          ),
        )}
    </section>
  );
}
