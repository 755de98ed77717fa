import { type ReactNode, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import type { MarketContract, UnderlyingBoard } from "../../../engine/market/index.ts";
import { lookUp } from "../../../formats/market/look-up.ts";
import { centreInRow } from "../../../ui/centre-in-row.ts";
import { classNames } from "../../../ui/class-names.ts";
import { Chip } from "../../../ui/controls/button.tsx";
import { InputField } from "../../../ui/fields/field.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Note } from "../../../ui/layout/layout.tsx";
import styles from "./board.module.css";
import { useBoardName } from "./use-board-name.ts";

interface SearchProps {
  boards: readonly UnderlyingBoard[];
  chosen: UnderlyingBoard | undefined;
  onChoose(board: UnderlyingBoard, contract?: MarketContract): void;
}

const MAX_SHOWN = 200;

export function UnderlyingSearch({ boards, chosen, onChoose }: SearchProps): ReactNode {
  const { t } = useTranslation("market");
  const format = useFormat();
  const nameOf = useBoardName();
  const [query, setQuery] = useState("");
  const found = useMemo(() => lookUp(boards, query), [boards, query]);

  function choose(board: UnderlyingBoard): void {
    onChoose(board, found.contract);
    setQuery("");
  }

  /** Boards that share a name differ in their month or their day. */
  function labelOf(board: UnderlyingBoard): string {
    const twin = boards.find((other) => other !== board && other.name === board.name);
    if (!twin) return nameOf(board);
    const day = twin.date === board.date ? board.contracts[0]?.expiry : undefined;
    return `${nameOf(board)} ${format.date(day ?? board.date)}`;
  }

  return (
    <div className={classNames(styles.search, query && styles.searching)}>
      <InputField
        label={t("search.label")}
        hideLabel
        type="search"
        enterKeyHint="search"
        autoComplete="off"
        spellCheck={false}
        placeholder={t("search.short")}
        value={query}
        onChange={(event) => setQuery(event.target.value)}
        onKeyDown={({ key }) => key === "Enter" && query && found.boards[0] && choose(found.boards[0])}
      />
      <fieldset aria-label={t("search.results")} className={styles.chips}>
        {found.boards.length === 0 && (
          <Note role="status" className={styles.none}>
            {t("search.none")}
          </Note>
        )}
        {found.boards.slice(0, MAX_SHOWN).map((board) => (
          <Chip
            key={board.id}
            ref={board === chosen && !query ? centreInRow : undefined}
            pressed={board === chosen && !found.contract}
            onClick={() => choose(board)}
          >
            <bdi>{found.contract ? format.digits(found.contract.symbol) : labelOf(board)}</bdi>
          </Chip>
        ))}
      </fieldset>
    </div>
  );
}
