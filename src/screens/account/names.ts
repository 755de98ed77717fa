import { useTranslation } from "react-i18next";
import type { PricePath } from "../../engine/account/index.ts";
import { type JalaliDate, type Numeric, weekdayOf } from "../../engine/core/index.ts";
import { countUnit, type Instrument, isPricedPerGram } from "../../engine/instruments/index.ts";
import { knownUnderlyingId } from "../../engine/market/index.ts";
import { useFormat } from "../../ui/i18n/use-format.ts";
import { useRun } from "./use-run.ts";

const WEEKDAYS = ["saturday", "sunday", "monday", "tuesday", "wednesday", "thursday", "friday"] as const;

interface Names {
  underlying: string;
  /** Whether the underlying's price and the strikes are for a gram. */
  perGram: boolean;
  /** The unit of the underlying's price: «ریال», or for saffron «ریال برای هر گرم». */
  priceUnit: string;
  /** The underlying's price, with that unit. */
  price(value: Numeric): string;
  /** «اختیار خرید ۵۰۰», with its expiry where that is not the run's. */
  instrument(instrument: Instrument): string;
  quantity(instrument: Instrument, count: number): string;
  /** «شنبه ۸ دی» */
  day(date: JalaliDate): string;
  path(path: PricePath): string;
}

export function useNames(): Names {
  const { t } = useTranslation(["account", "common", "build"]);
  const format = useFormat();
  const { run, rules } = useRun();
  // A built-in board has its name in each language, as in the builder.
  const id = knownUnderlyingId(run.market.underlying.name);
  const name = id ? t(`build:board.names.${id}`) : run.market.underlying.name;
  const perGram = isPricedPerGram(rules) || id === "saffron";
  const priceUnit = perGram ? t("perGram", { unit: format.unitName }) : format.unitName;
  return {
    perGram,
    priceUnit,
    price: (value) => `${format.amount(value)} ${priceUnit}`,
    underlying: name ? format.name(name) : t("common:instrument.underlying"),
    instrument(instrument) {
      if (instrument.type === "underlying") return t(`common:instrument.${rules.underlying.name}`);
      const series = `${t(`common:instrument.${instrument.type}`)} ${format.amount(instrument.strike)}`;
      return instrument.expiry === run.expiry ? series : `${series} (${format.date(instrument.expiry)})`;
    },
    quantity(instrument, count) {
      return t(`common:quantity.${countUnit(rules, instrument)}`, { count: Math.abs(count) });
    },
    day: (date) =>
      `${t(`weekday.${WEEKDAYS[weekdayOf(date)] ?? "friday"}`)} ${format.longDate(date, { year: false })}`,
    path: (path) => t(`path.${path.kind === "story" ? path.story : path.kind}.name`),
  };
}
