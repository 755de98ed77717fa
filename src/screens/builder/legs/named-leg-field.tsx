import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { attempt, type InputError } from "../../../engine/core/index.ts";
import {
  chainOf,
  type NamedContract,
  type Strategy,
  withNamedLeg,
} from "../../../engine/strategies/index.ts";
import { parseContract } from "../../../formats/typed/contract.ts";
import { normalizeText } from "../../../formats/typed/text.ts";
import { startOn } from "../../../platform/site/broker-fees.ts";
import { today } from "../../../platform/today.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Field } from "../../../ui/fields/field.tsx";
import { useBuilder } from "../builder.ts";
import styles from "./legs.module.css";

/** A contract of another underlying has real prices if the user has loaded the market. */
function onLoadedBoard(name: string): Promise<Strategy | undefined> {
  return import("../../../platform/market-cache/loaded-contract.ts").then(
    ({ loadedContract }) => loadedContract(name),
    () => undefined,
  );
}

/** Adds the leg that a pasted name or symbol stands for. */
export function NamedLegField(): ReactNode {
  const { t } = useTranslation("build");
  const { strategy, edit } = useBuilder();
  const [text, setText] = useState("");
  const [outcome, setOutcome] = useState<{ error?: InputError; afresh?: boolean }>();

  function contractNamed(name: string): NamedContract {
    // A TSE symbol holds no terms, but the board knows its own.
    const symbol = normalizeText(name).replace(/\s/g, "").toUpperCase();
    const listed = chainOf(strategy).contracts.find((contract) => contract.symbol === symbol);
    return listed ? { ...listed, underlying: strategy.market.underlying.name } : parseContract(name);
  }

  async function add(name: string): Promise<void> {
    const here = attempt(() => withNamedLeg(strategy, contractNamed(name), startOn, today()));
    const loaded = here.value?.afresh === false ? undefined : await onLoadedBoard(name);
    const { value: afresh, error } = attempt(() => {
      const added = loaded ? { strategy: loaded, afresh: true } : here.value;
      if (!added) throw here.error;
      edit(added.strategy, { milestone: added.afresh });
      return added.afresh;
    });
    setText(error ? name : "");
    setOutcome({ error, afresh });
  }

  const hint = t(!outcome ? "legs.named.hint" : outcome.afresh ? "legs.named.afresh" : "legs.named.added");
  return (
    <form
      className={styles.named}
      onSubmit={(event) => {
        event.preventDefault();
        void add(text);
      }}
    >
      <Field label={t("legs.named.label")} error={outcome?.error} hint={hint}>
        {(control) => (
          <input
            {...control}
            dir="auto"
            autoComplete="off"
            value={text}
            onChange={(event) => setText(event.target.value)}
            onPaste={(event) => {
              event.preventDefault();
              void add(event.clipboardData.getData("text"));
            }}
          />
        )}
      </Field>
      <Button type="submit">{t("legs.named.add")}</Button>
    </form>
  );
}
