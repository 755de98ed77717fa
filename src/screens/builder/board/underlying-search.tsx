import { Check, PencilLine, Table2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { isPricedPerGram } from "../../../engine/instruments/index.ts";
import { type MarketState, searchBoards } from "../../../engine/market/index.ts";
import { normalizeText } from "../../../formats/typed/text.ts";
import { navigate } from "../../../platform/links/location.ts";
import { ButtonLink } from "../../../ui/controls/button.tsx";
import { InputField } from "../../../ui/fields/field.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Note, Stack } from "../../../ui/layout/layout.tsx";
import { PracticeForm } from "./practice-form.tsx";
import { SOURCES, type UnderlyingChoice, useUnderlyingChoices } from "./underlying-choices.ts";
import styles from "./underlying-search.module.css";

interface UnderlyingSearchProps {
  /** The market on show, which is ticked in the list. */
  current?: MarketState;
  /** Leaves out the boards of past years. */
  todayOnly?: boolean;
  onPick(market: MarketState): void;
}

function pick({ id, market }: UnderlyingChoice, onPick: UnderlyingSearchProps["onPick"]): void {
  // The market screen asks for a price that its file lacks.
  if (market) onPick(market());
  else navigate(`/market?${new URLSearchParams({ underlying: id })}`);
}

function ChoiceRow({
  choice,
  current,
  onPick,
}: UnderlyingSearchProps & { choice: UnderlyingChoice }): ReactNode {
  const { t } = useTranslation(["underlying", "build"]);
  const format = useFormat();
  const { alias, detail, rules } = choice;
  const isCurrent = current !== undefined && choice.isOf(current);
  const price = choice.price && format.money(choice.price, { decimals: 0 });
  return (
    <button
      type="button"
      aria-pressed={isCurrent}
      className={styles.choice}
      onClick={() => pick(choice, onPick)}
    >
      <span>
        <b>
          <bdi>{alias}</bdi> {isCurrent && <Check size={16} aria-hidden />}
        </b>{" "}
        <small>{detail}</small>
      </span>{" "}
      <span>
        {!price ? t("unpriced") : isPricedPerGram(rules) ? t("build:title.perGram", { price }) : price}
      </span>
    </button>
  );
}

/** One search over the host's board, the loaded market and the examples, beside an underlying of the user's own. */
export function UnderlyingSearch({ current, todayOnly, onPick }: UnderlyingSearchProps): ReactNode {
  const { t } = useTranslation(["underlying", "build"]);
  const { t: common } = useTranslation();
  const all = useUnderlyingChoices().filter(({ source }) => !todayOnly || source !== "historical");
  const [query, setQuery] = useState("");
  const [own, setOwn] = useState(false);
  const text = normalizeText(query);
  const found = text ? searchBoards(all, text) : all;
  if (own)
    return <PracticeForm current={current} name={text} onBoard={onPick} onBack={() => setOwn(false)} />;

  const groups = SOURCES.map((source) => ({
    source,
    choices: found.filter((choice) => choice.source === source),
  })).filter(({ choices }) => choices.length > 0);
  return (
    <Stack gap={2}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          const first = groups[0]?.choices[0];
          if (text && first) pick(first, onPick);
          else if (text) setOwn(true);
        }}
      >
        <InputField
          hideLabel
          label={t("label")}
          placeholder={t("label")}
          hint={found.length === 0 && t("none")}
          type="search"
          enterKeyHint="search"
          autoComplete="off"
          spellCheck={false}
          maxLength={60}
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
      </form>
      <button type="button" className={styles.own} onClick={() => setOwn(true)}>
        <PencilLine size={18} aria-hidden />
        <span>
          <b>{text ? t("ownNamed", { name: text }) : t("ownTitle")}</b> <small>{t("ownDetail")}</small>
        </span>
      </button>
      {groups.map(({ source, choices }) => (
        <section key={source} aria-label={t(`sources.${source}`)} className={styles.group}>
          <h3>{t(`sources.${source}`)}</h3>
          {source === "example" && <Note>{t("exampleNote")}</Note>}
          {choices.map((choice) => (
            <ChoiceRow key={choice.id} choice={choice} current={current} onPick={onPick} />
          ))}
          {source === "historical" && (
            <Note>
              {t("build:board.historical.lead")} {common("saffronListing")}
            </Note>
          )}
        </section>
      ))}
      <ButtonLink to="/market" icon={Table2}>
        {t("market")}
      </ButtonLink>
    </Stack>
  );
}
