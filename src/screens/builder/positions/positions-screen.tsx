import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import type { MarketState } from "../../../engine/market/index.ts";
import { isHeld, type Strategy } from "../../../engine/strategies/index.ts";
import { writeStrategy } from "../../../formats/documents/strategy.ts";
import { openDocument } from "../../../platform/links/links.ts";
import { currentWork, replaceWork } from "../../../platform/persistence/use-undo.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Note, Page, Section } from "../../../ui/layout/layout.tsx";
import { Sheet } from "../../../ui/layout/sheet.tsx";
import { UnderlyingSearch } from "../board/underlying-search.tsx";
import { readLibrary } from "../panels/saves/library.ts";
import { BUILD_SLOT } from "../slot.ts";
import { useStrategyText } from "../strategy-text.ts";
import { PositionCard } from "./position-card.tsx";
import styles from "./positions.module.css";
import { RecordForm } from "./record-form.tsx";
import { isSetAside, setAside } from "./set-aside.ts";

/** The positions that the user holds, each of which opens in the builder, and the way to record another. */
export function PositionsScreen(): ReactNode {
  const { t } = useTranslation(["positions", "common"]);
  const { title } = useStrategyText();
  const [present] = useState(() => currentWork(BUILD_SLOT));
  const [saves] = useState(() => readLibrary().saves.filter(({ strategy }) => isHeld(strategy)));
  const [adding, setAdding] = useState(false);
  const [market, setMarket] = useState<MarketState>();
  const held = [
    ...(isHeld(present) ? [present] : []),
    ...saves.filter(({ key }) => isSetAside(key)).map(({ strategy }) => strategy),
  ];
  const named = saves.filter(({ key }) => !isSetAside(key));
  const isEmpty = held.length + named.length === 0;

  function open(strategy: Strategy): void {
    if (strategy !== present) {
      if (isHeld(present)) setAside(present, title(present));
      replaceWork(BUILD_SLOT, strategy);
    }
    openDocument(writeStrategy(strategy));
  }
  const search = <UnderlyingSearch onPick={setMarket} />;

  return (
    <Page
      narrow
      title={t("common:screen.portfolio.title")}
      lead={t(isEmpty ? "empty" : "lead")}
      actions={
        !isEmpty && (
          <Button variant="primary" icon={Plus} aria-haspopup="dialog" onClick={() => setAdding(true)}>
            {t("add")}
          </Button>
        )
      }
    >
      {isEmpty && <Section title={t("which")}>{search}</Section>}
      {held.length > 0 && (
        <ul className={styles.cards}>
          {held.map((strategy, index) => (
            <PositionCard key={index} name={title(strategy)} strategy={strategy} onOpen={open} />
          ))}
        </ul>
      )}
      {named.length > 0 && (
        <Section title={t("saved")} lead={t("savedLead")}>
          <ul className={styles.cards}>
            {named.map(({ key, name, strategy }) => (
              <PositionCard key={key} name={name} strategy={strategy} onOpen={open} />
            ))}
          </ul>
        </Section>
      )}
      {!isEmpty && <Note>{t("note")}</Note>}
      {adding && !market && (
        <Sheet tall title={t("which")} onClose={() => setAdding(false)}>
          {search}
        </Sheet>
      )}
      {market && <RecordForm market={market} onRecord={open} onClose={() => setMarket(undefined)} />}
    </Page>
  );
}
