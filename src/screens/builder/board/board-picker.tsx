import { Check, Table2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { BUILT_IN_BOARDS, builtInBoardOf, type MarketState } from "../../../engine/market/index.ts";
import { movedToBoard } from "../../../engine/strategies/index.ts";
import { startOn } from "../../../platform/site/broker-fees.ts";
import { ButtonLink } from "../../../ui/controls/button.tsx";
import { useText } from "../../../ui/i18n/use-text.ts";
import { Disclosure } from "../../../ui/layout/disclosure.tsx";
import { Note, Stack } from "../../../ui/layout/layout.tsx";
import { useBuilder } from "../builder.ts";
import styles from "./board-picker.module.css";
import { PracticeForm } from "./practice-form.tsx";

export function BoardPicker({ onPicked }: { onPicked(): void }): ReactNode {
  const { t } = useTranslation("build");
  const common = useText("common");
  const { strategy, tryEdit } = useBuilder();
  const current = builtInBoardOf(strategy.market);

  function pick(market: MarketState): void {
    tryEdit(() => movedToBoard(strategy, startOn(market)), { milestone: true });
    onPicked();
  }

  return (
    <Stack>
      <Note>{t("board.lead")}</Note>
      <div className={styles.boards}>
        {BUILT_IN_BOARDS.map((board) => (
          <button
            key={board.id}
            type="button"
            aria-pressed={board === current}
            onClick={() => pick(board.market)}
          >
            <strong>
              {t(`board.names.${board.id}`)}
              {board === current && <Check size={16} aria-hidden />}
            </strong>{" "}
            <span>{t(`board.kinds.${board.id}`)}</span>{" "}
            <span>{common(`rulebook.names.${board.market.rules.id}`)}</span>
          </button>
        ))}
      </div>
      <ButtonLink to="/market" icon={Table2}>
        {t("board.market")}
      </ButtonLink>
      <Disclosure
        title={t("board.practice.title")}
        aside={t("board.practice.aside")}
        defaultOpen={strategy.market.board?.kind === "practice"}
      >
        <PracticeForm onBoard={pick} />
      </Disclosure>
    </Stack>
  );
}
