import { Check, Table2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import {
  BUILT_IN_BOARDS,
  type BuiltInBoard,
  builtInBoardOf,
  EXAMPLE_UNDERLYINGS,
  type ExampleUnderlying,
  exampleOf,
  type MarketState,
} from "../../../engine/market/index.ts";
import { movedToBoard } from "../../../engine/strategies/index.ts";
import { startOn } from "../../../platform/site/broker-fees.ts";
import { todayMarket } from "../../../platform/site/today-market.ts";
import { today } from "../../../platform/today.ts";
import { ButtonLink } from "../../../ui/controls/button.tsx";
import { useText } from "../../../ui/i18n/use-text.ts";
import { Disclosure } from "../../../ui/layout/disclosure.tsx";
import { Note, Stack } from "../../../ui/layout/layout.tsx";
import { useBuilder } from "../builder.ts";
import styles from "./board-picker.module.css";
import { PracticeForm } from "./practice-form.tsx";

interface BoardButtonProps {
  id: BuiltInBoard["id"] | ExampleUnderlying["id"];
  detail?: string;
  current: boolean;
  onClick(): void;
}

function BoardButton({ id, detail, current, onClick }: BoardButtonProps): ReactNode {
  const { t } = useTranslation("build");
  return (
    <button type="button" aria-pressed={current} onClick={onClick}>
      <strong>
        {t(`board.names.${id}`)}
        {current && <Check size={16} aria-hidden />}
      </strong>{" "}
      <span>{t(`board.kinds.${id}`)}</span> {detail && <span>{detail}</span>}
    </button>
  );
}

export function BoardPicker({ onPicked }: { onPicked(): void }): ReactNode {
  const { t } = useTranslation("build");
  const common = useText("common");
  const { strategy, tryEdit } = useBuilder();
  const [builtIn, example] = [builtInBoardOf(strategy.market), exampleOf(strategy.market)];

  function pick(market: MarketState): void {
    tryEdit(() => movedToBoard(strategy, startOn(market)), { milestone: true });
    onPicked();
  }

  return (
    <Stack>
      <Note>{t("board.lead", { date: today() })}</Note>
      <div className={styles.boards}>
        {EXAMPLE_UNDERLYINGS.map((one) => (
          <BoardButton
            key={one.id}
            id={one.id}
            current={one === example}
            onClick={() => pick(todayMarket(one))}
          />
        ))}
      </div>
      <ButtonLink to="/market" icon={Table2}>
        {t("board.market")}
      </ButtonLink>
      <div>
        <Disclosure
          title={t("board.practice.title")}
          aside={t("board.practice.aside")}
          defaultOpen={strategy.market.board?.kind === "practice" && !example}
        >
          <PracticeForm onBoard={pick} />
        </Disclosure>
        <Disclosure
          title={t("board.historical.title")}
          aside={t("board.historical.aside")}
          defaultOpen={builtIn !== undefined}
        >
          <Stack>
            <Note>
              {t("board.historical.lead")} {common("saffronListing")}
            </Note>
            <div className={styles.boards}>
              {BUILT_IN_BOARDS.map((board) => (
                <BoardButton
                  key={board.id}
                  id={board.id}
                  detail={common(`rulebook.names.${board.market.rules.id}`)}
                  current={board === builtIn}
                  onClick={() => pick(board.market)}
                />
              ))}
            </div>
          </Stack>
        </Disclosure>
      </div>
    </Stack>
  );
}
