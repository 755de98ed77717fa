import { ClipboardPaste, Plus } from "lucide-react";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { useTranslation } from "react-i18next";
import type { Instrument } from "../../../engine/instruments/index.ts";
import { newLeg, withAddedLegs } from "../../../engine/strategies/index.ts";
import { Button, IconButton } from "../../../ui/controls/button.tsx";
import { useBuilder } from "../builder.ts";
import styles from "./legs.module.css";

const NamedLegField = lazy(async () => ({ default: (await import("./named-leg-field.tsx")).NamedLegField }));

export function AddLeg(): ReactNode {
  const { t } = useTranslation(["build", "common"]);
  const { strategy, view, tryEdit } = useBuilder();
  const [naming, setNaming] = useState(false);
  const underlying = strategy.market.rules.underlying.name;
  function add(type: Instrument["type"]): void {
    tryEdit(() => withAddedLegs(strategy, [newLeg(strategy, type)]));
    // An option's side and strike are still to be chosen; the shares come ready.
    view.setState({ openLeg: type === "underlying" ? undefined : { index: strategy.book.trades.length } });
  }
  return (
    <>
      <div className={`${styles.add} screen-only`}>
        {(["call", "put", "underlying"] as const).map((type) => {
          const name = t(`common:instrument.${type === "underlying" ? underlying : type}`);
          return (
            <Button key={type} icon={Plus} aria-label={t("legs.add", { name })} onClick={() => add(type)}>
              {name}
            </Button>
          );
        })}
        <IconButton
          variant="plain"
          label={t("legs.byName")}
          icon={ClipboardPaste}
          aria-pressed={naming}
          onClick={() => setNaming(!naming)}
        />
      </div>
      <Suspense>{naming && <NamedLegField />}</Suspense>
    </>
  );
}
