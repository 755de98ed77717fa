import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import type { MarketState } from "../../../engine/market/index.ts";
import { marketOn, type Strategy } from "../../../engine/strategies/index.ts";
import { writeStrategy } from "../../../formats/documents/strategy.ts";
import { openDocument } from "../../../platform/links/links.ts";
import { today } from "../../../platform/today.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Note, Page, Section } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { Sheet } from "../../../ui/layout/sheet.tsx";
import { UnderlyingSearch } from "../board/underlying-search.tsx";
import { useStrategyText } from "../strategy-text.ts";
import { bringToBuilder, readHeldPositions, removeHeld } from "./held-positions.ts";
import { PositionCard } from "./position-card.tsx";
import styles from "./positions.module.css";
import { RecordForm } from "./record-form.tsx";
import { setAside } from "./set-aside.ts";

/** The positions that the user holds, each of which opens in the builder, and the way to record another. */
export function PositionsScreen(): ReactNode {
  const { t } = useTranslation(["positions", "common"]);
  const { title } = useStrategyText();
  const [{ held, saved }, setPositions] = useState(readHeldPositions);
  const [removed, setRemoved] = useState<Strategy>();
  const [adding, setAdding] = useState(false);
  const [market, setMarket] = useState<MarketState>();
  const isEmpty = held.length + saved.length === 0;

  function open(strategy: Strategy): void {
    bringToBuilder(strategy, title);
    openDocument(writeStrategy(strategy));
  }
  function remove(strategy: Strategy): void {
    removeHeld(strategy);
    setRemoved(strategy);
    setPositions(readHeldPositions());
  }
  function restore(strategy: Strategy): void {
    setAside(strategy, title(strategy));
    setRemoved(undefined);
    setPositions(readHeldPositions());
  }
  const search = <UnderlyingSearch todayOnly onPick={(picked) => setMarket(marketOn(picked, today()))} />;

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
      {removed && (
        <Notice onDismiss={() => setRemoved(undefined)}>
          <p>{t("removed", { name: title(removed) })}</p>
          <Button variant="quiet" onClick={() => restore(removed)}>
            {t("restore")}
          </Button>
        </Notice>
      )}
      {isEmpty && <Section title={t("which")}>{search}</Section>}
      {held.length > 0 && (
        <ul className={styles.cards}>
          {held.map((strategy, index) => (
            <PositionCard
              key={index}
              name={title(strategy)}
              strategy={strategy}
              onOpen={open}
              onRemove={remove}
            />
          ))}
        </ul>
      )}
      {saved.length > 0 && (
        <Section title={t("saved")} lead={t("savedLead")}>
          <ul className={styles.cards}>
            {saved.map(({ key, name, strategy }) => (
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
