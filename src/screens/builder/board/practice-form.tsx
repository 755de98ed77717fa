import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { type Amount, InputError, type JalaliDate } from "../../../engine/core/index.ts";
import { isPricedPerGram } from "../../../engine/instruments/index.ts";
import { exampleOf, expiryAfter, type MarketState, practiceMarket } from "../../../engine/market/index.ts";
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

interface PracticeTerms {
  rulebook: string;
  name: string;
  price?: Amount;
  date: JalaliDate;
  days: number;
}

interface PracticeFormProps {
  /** The market on show, whose inputs carry over. */
  current?: MarketState;
  /** What was searched for. */
  name: string;
  onBoard(market: MarketState): void;
  onBack(): void;
}

/** A board from any name, price and term. */
export function PracticeForm({ current, name: searched, onBoard, onBack }: PracticeFormProps): ReactNode {
  const { t } = useTranslation("underlying");
  const [missing, setMissing] = useState<InputError>();
  const [terms, setTerms] = useState((): PracticeTerms => {
    const date = today();
    const rulebook = tseRulesOn(date).id;
    const own = !searched &&
      current?.board?.kind === "practice" &&
      !exampleOf(current) && {
        name: current.underlying.name,
        price: current.price,
        rulebook: current.rules.id,
      };
    return { rulebook, name: searched, date, days: 60, ...own };
  });

  const rules = rulebookById(terms.rulebook);
  const expiry = expiryAfter(tradingCalendar(rules, siteHolidays()), terms.date, terms.days);

  function setDays(days: number): void {
    if (days > MAX_TERM_DAYS) throw new InputError("term-too-long");
    setTerms({ ...terms, days });
  }

  function submit(): void {
    const { name, price, date, days } = terms;
    if (!price) {
      setMissing(new InputError("missing", "price"));
      return;
    }
    const inputs = current && { volatility: current.volatility, rate: current.rate };
    onBoard(practiceMarket({ rules, underlying: { name }, price, date, ...inputs }, days, siteHolidays()));
  }

  return (
    <form onSubmit={onValidSubmit(submit)}>
      <Stack>
        <FieldGrid>
          <TextField
            label={t("own.name")}
            value={terms.name}
            onChange={(name) => setTerms({ ...terms, name })}
          />
          <AmountField
            label={t(isPricedPerGram(rules) ? "own.pricePerGram" : "own.price")}
            error={terms.price ? undefined : missing}
            value={terms.price}
            onChange={(price) => setTerms({ ...terms, price })}
          />
          <CountField label={t("own.days")} value={terms.days} onChange={setDays} />
          <RulebookSelect
            rulebooks={RULEBOOKS}
            value={terms.rulebook}
            onChange={(rulebook) => setTerms({ ...terms, rulebook })}
          />
        </FieldGrid>
        <Note>{t("own.note", { expiry })}</Note>
        <UnknownHolidays from={terms.date} to={expiry} />
        <Button variant="primary" type="submit">
          {t("own.make")}
        </Button>
        <Button variant="quiet" onClick={onBack}>
          {t("own.back")}
        </Button>
      </Stack>
    </form>
  );
}
