import { useTranslation } from "react-i18next";
import {
  type AccountStep,
  dayReturn,
  isGuess,
  type MarketDay,
  movedFor,
  opensOnDayOff,
} from "../../../engine/account/index.ts";
import { isOption } from "../../../engine/portfolio/index.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useNames } from "../names.ts";
import { useRun } from "../use-run.ts";

type Sentences = (string | false)[];

/** What a step did, in a sentence or two. Glossary terms are marked in them. */
export function useSentences(): (step: AccountStep) => string {
  const { t } = useTranslation("account");
  const format = useFormat();
  const names = useNames();
  const { simulation, run } = useRun();

  function ofClose(step: AccountStep, day: MarketDay): Sentences {
    const change = dayReturn(day);
    const move = day.halted
      ? day.closingOnly
        ? "closingOnly"
        : "halted"
      : (day.locked ?? (change > 0 ? "rose" : change < 0 ? "fell" : "flat"));
    const variation = step.transfers.find(({ reason }) => reason === "variation");
    const freed = movedFor(step, "margin-freed");
    return [
      !day.halted && simulation.days[step.day - 1]?.halted === true && t("story.reopened"),
      t(`story.close.${move}`, {
        name: names.underlying,
        change: Math.abs(change),
        price: names.price(day.price),
      }),
      !!variation &&
        t(variation.to === "margin" ? "story.futuresGain" : "story.futuresLoss", {
          amount: variation.amount,
        }),
      freed !== "0" && t("story.freed", { amount: freed }),
      day.listed.length > 0 &&
        t("story.listed", { strikes: format.list(day.listed.map((strike) => format.money(strike))) }),
    ];
  }

  function sentencesOf(step: AccountStep): Sentences {
    const { after } = step;
    switch (step.kind) {
      case "open":
        return [
          t("story.open", { cash: run.cash, expiry: run.expiry }),
          opensOnDayOff(run) && t("story.dayOff"),
          after.posted !== "0" && t("story.blocked", { amount: after.posted }),
        ];
      case "close":
        return ofClose(step, simulation.days[step.day] as MarketDay);
      case "close-out":
        return [
          t("story.closeOut"),
          after.cash.startsWith("-") && t("story.debt", { amount: after.cash.slice(1) }),
        ];
      case "extra-margin":
        return [step.rate === "0" ? t("story.extraLifted") : t("story.extra", { rate: step.rate })];
      case "limits": {
        const { marketBlocked, brokerBlocked } = after.restrictions;
        return [
          t("story.limits"),
          marketBlocked && t("story.marketBlocked"),
          brokerBlocked && t("story.brokerBlocked"),
        ];
      }
      case "adjustment": {
        const told = isGuess(run, step.event) ? "guessed." : "";
        return [
          step.event.kind === "dividend"
            ? t(`story.${told}dividend`, { amount: step.event.amount, price: after.market.price })
            : t(`story.${told}increase`, { increase: step.event.increase, price: after.market.price }),
          step.shares.after !== step.shares.before && t("story.shares", step.shares),
          step.event.kind === "dividend" &&
            step.shares.before > 0 &&
            t("story.dividendPaid", { amount: movedFor(step, "dividend") }),
          step.toppedUp > 0 && t("story.toppedUp", { shares: step.toppedUp }),
          told !== "" && t("story.guessed.correct"),
        ];
      }
      case "order": {
        const { order, price } = step;
        const held = movedFor(step, "initial-margin", "proceeds-held", "margin-added");
        const freed = movedFor(step, "margin-freed");
        const fee = movedFor(step, "fee");
        const values = {
          amount: order.count,
          instrument: names.instrument(order.instrument),
          price: isOption(order) ? format.money(price) : names.price(price),
        };
        return [
          t(`story.${order.side}.${isOption(order) ? "option" : "underlying"}`, values),
          fee !== "0" && t("story.fee", { amount: fee }),
          held !== "0" && t("story.blocked", { amount: held }),
          freed !== "0" && t("story.freed", { amount: freed }),
        ];
      }
      case "deposit":
        return [t("story.deposit", { amount: movedFor(step, "deposit") })];
      case "answer": {
        const brought = movedFor(step, "deposit");
        return [
          t(`story.answer.${step.answer.choice}`, { amount: movedFor(step, "call-paid") }),
          brought !== "0" && t("story.broughtIn", { amount: brought }),
          !!after.marginCall && !after.marginCall.ignored && t("story.stillOpen"),
        ];
      }
      case "expiry": {
        const brought = movedFor(step, "deposit");
        return [t("story.settled"), brought !== "0" && t("story.broughtIn", { amount: brought })];
      }
    }
  }

  return (step) => sentencesOf(step).filter(Boolean).join(" ");
}
