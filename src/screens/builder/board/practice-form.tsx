import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { type Amount, InputError, type JalaliDate } from "../../../engine/core/index.ts";
import { expiryAfter, type MarketState, practiceMarket } from "../../../engine/market/index.ts";
import { RULEBOOKS, rulebookById, tradingCalendar, tseRulesOn } from "../../../engine/rules/index.ts";
import { MAX_TERM_DAYS } from "../../../formats/documents/legs.ts";
import { siteHolidays } from "../../../platform/site/today-market.ts";
import { today } from "../../../platform/today.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { AmountField, CountField, TextField } from "../../../ui/fields/fields.tsx";
import { onValidSubmit } from "../../../ui/fields/on-valid-submit.ts";
import { RulebookSelect } from "../../../ui/fields/rulebook-select.tsx";
import { FieldGrid, Note, Stack } from "../../../ui/layout/layout.tsx";
import { UnknownHolidays } from "../../../ui/unknown-holidays.tsx";
import { useBuilder } from "../builder.ts";

interface PracticeTerms {
  rulebook: string;
  name: string;
  price: Amount;
  date: JalaliDate;
  days: number;
}

/** A board from any name, price and term. */
export function PracticeForm({ onBoard }: { onBoard(market: MarketState): void }): ReactNode {
  const { t } = useTranslation("build");
  const { strategy } = useBuilder();
  const [terms, setTerms] = useState((): PracticeTerms => {
    const date = today();
    const rulebook = tseRulesOn(date).id;
    const own = strategy.market.board?.kind === "practice" && {
      name: strategy.market.underlying.name,
      price: strategy.market.price,
      rulebook: strategy.market.rules.id,
    };
    return { rulebook, name: t("board.practice.sample"), price: "2500", date, days: 60, ...own };
  });

  const rules = rulebookById(terms.rulebook);
  const expiry = expiryAfter(tradingCalendar(rules, siteHolidays()), terms.date, terms.days);

  function setDays(days: number): void {
    if (days > MAX_TERM_DAYS) throw new InputError("term-too-long");
    setTerms({ ...terms, days });
  }

  function submit(): void {
    const { name, price, date, days } = terms;
    const { volatility, rate } = strategy.market;
    onBoard(
      practiceMarket({ rules, underlying: { name }, price, date, volatility, rate }, days, siteHolidays()),
    );
  }

  return (
    <form onSubmit={onValidSubmit(submit)}>
      <Stack>
        <FieldGrid>
          <TextField
            label={t("board.practice.name")}
            value={terms.name}
            onChange={(name) => setTerms({ ...terms, name })}
          />
          <AmountField
            label={t("model.price")}
            value={terms.price}
            onChange={(price) => setTerms({ ...terms, price })}
          />
          <CountField label={t("board.practice.days")} value={terms.days} onChange={setDays} />
          <RulebookSelect
            rulebooks={RULEBOOKS}
            value={terms.rulebook}
            onChange={(rulebook) => setTerms({ ...terms, rulebook })}
          />
        </FieldGrid>
        <Note>{t("board.practice.note", { expiry })}</Note>
        <UnknownHolidays from={terms.date} to={expiry} />
        <Button variant="primary" type="submit">
          {t("board.practice.make")}
        </Button>
      </Stack>
    </form>
  );
}
