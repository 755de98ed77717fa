import { type FormEvent, type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { InputError } from "../../../engine/core/index.ts";
import { suggestedRulebook } from "../../../engine/rules/index.ts";
import {
  type PracticeTerms,
  practiceBoard,
  practiceExpiry,
  type Strategy,
} from "../../../engine/strategies/index.ts";
import { MAX_TERM_DAYS } from "../../../formats/documents/strategy.ts";
import { today } from "../../../platform/today.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { AmountField, CountField, TextField } from "../../../ui/fields/fields.tsx";
import { RulebookSelect } from "../../../ui/fields/rulebook-select.tsx";
import { FieldGrid, Note, Stack } from "../../../ui/layout/layout.tsx";
import { useBuilder } from "../builder.ts";

/** A board from any name, price and term. */
export function PracticeForm({ onBoard }: { onBoard(empty: Strategy): void }): ReactNode {
  const { t } = useTranslation("build");
  const { strategy } = useBuilder();
  const [terms, setTerms] = useState((): PracticeTerms => {
    const date = today();
    const rulebook = suggestedRulebook({ exchange: "tse", date }).id;
    const own = strategy.board?.kind === "practice" && {
      ...strategy.underlying,
      rulebook: strategy.rulebook,
    };
    return { rulebook, name: t("board.practice.sample"), price: "2500", date, days: 60, ...own };
  });

  function setDays(days: number): void {
    if (days > MAX_TERM_DAYS) throw new InputError("term-too-long");
    setTerms({ ...terms, days });
  }

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const faulty = event.currentTarget.querySelector<HTMLElement>("[aria-invalid=true]");
    if (faulty) faulty.focus();
    else onBoard(practiceBoard(terms, strategy));
  }

  return (
    <form onSubmit={submit}>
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
          <RulebookSelect value={terms.rulebook} onChange={(rulebook) => setTerms({ ...terms, rulebook })} />
        </FieldGrid>
        <Note>{t("board.practice.note", { expiry: practiceExpiry(terms) })}</Note>
        <Button variant="primary" type="submit">
          {t("board.practice.make")}
        </Button>
      </Stack>
    </form>
  );
}
