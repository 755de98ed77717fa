import type { TFunction } from "i18next";
import { useMemo } from "react";
import { useTranslation } from "react-i18next";
import type { ExpiryScenario } from "../../engine/clearing/index.ts";
import type { Numeric } from "../../engine/core/index.ts";
import { isPricedPerGram } from "../../engine/instruments/index.ts";
import type { Asset } from "../../engine/ledger/index.ts";
import { subjectName } from "../../ui/explanation/calculation-value.ts";
import type { Format } from "../../ui/i18n/format.ts";
import { useFormat } from "../../ui/i18n/use-format.ts";

/** Account ids with translated names, used by a strategy's expiry and by the built-in scenarios. */
const NAMED_ACCOUNTS = [
  "you",
  "counterparty",
  "market",
  "sara",
  "babak",
  "mina",
  "reza",
  "leila",
  "omid",
] as const;

/** An account id in the "crowd" scenario. Their names are one list in the locales. */
export const crowdAccountId = (place: number): string => `extra-${place}`;

const MAX_NAMED = 3;

/** A scenario's parties, series and amounts in words. */
export interface ScenarioNames {
  party(id: string): string;
  series(id: string | undefined): string;
  /** The first few entries, and how many more there are. */
  some<T>(entries: readonly T[], write: (entry: T) => string): string;
  quantity(what: Asset | "goods", amount: Numeric): string;
  /** What a price of the underlying is for, where that is not a share: «برای هر گرم». */
  priceUnit?: string;
  /** A price of the underlying, with its `priceUnit`. */
  price(rials: Numeric): string;
}

export function namesOf(
  { accounts, series, rules }: ExpiryScenario,
  format: Format,
  t: TFunction<"expiry">,
  common: TFunction,
): ScenarioNames {
  const given = new Map(accounts.map(({ id, name }) => [id, name]));
  const extras = new Map(
    t("extras")
      .split(" ")
      .map((name, place) => [crowdAccountId(place), name]),
  );
  const terms = new Map(series.map((one) => [one.id, subjectName(one, format, common)]));
  const repeated = new Set(terms.values()).size < terms.size;
  const isSaffron = isPricedPerGram(rules);
  const priceUnit = isSaffron ? t("perGram") : undefined;
  return {
    priceUnit,
    price: (rials) => [format.money(rials), ...(priceUnit ? [priceUnit] : [])].join(" "),
    party(id) {
      const role = NAMED_ACCOUNTS.find((name) => name === id);
      return given.get(id) || (role ? t(`cast.${role}`) : (extras.get(id) ?? id));
    },
    series(id = "") {
      const name = terms.get(id) ?? "";
      const size = repeated && series.find((one) => one.id === id)?.size;
      return size ? t("sized", { name, size }) : name;
    },
    some(entries, write) {
      const shown = entries.length > MAX_NAMED + 1 ? MAX_NAMED : entries.length;
      const more = shown < entries.length ? [t("more", { count: entries.length - shown })] : [];
      return format.list([...entries.slice(0, shown).map(write), ...more]);
    },
    quantity(what, amount) {
      if (what === "cash") return format.money(amount);
      const saffron = what === "goods" && isSaffron;
      return t(`quantity.${saffron ? "saffron" : what}`, { count: Number(amount) });
    },
  };
}

export function useNames(expiry: ExpiryScenario): ScenarioNames {
  const { t } = useTranslation("expiry");
  const { t: common } = useTranslation();
  const format = useFormat();
  return useMemo(() => namesOf(expiry, format, t, common), [expiry, format, t, common]);
}
