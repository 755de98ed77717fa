import { type ReactNode, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import { type MarketContract, type UnderlyingBoard, underlyingBoards } from "../../../engine/market/index.ts";
import type { CachedBoard } from "../../../formats/market/cached.ts";
import { setParams, useParam } from "../../../platform/links/location.ts";
import { Stack } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { ChainView } from "./chain-view.tsx";
import { SourceLine } from "./source.tsx";
import { UnderlyingSearch } from "./underlying-search.tsx";

/** A loaded market: where it came from, the search among its underlyings, and the chosen one's chain. */
export function BoardPanel({ cached }: { cached: CachedBoard }): ReactNode {
  const { t } = useTranslation("market");
  const boards = useMemo(() => underlyingBoards(cached.chain.contracts, cached.date), [cached]);
  const id = useParam("underlying");
  const board = boards.find((other) => other.id === id) ?? boards[0];
  const [opened, setOpened] = useState<MarketContract>();

  function choose(chosen: UnderlyingBoard, contract?: MarketContract): void {
    setParams({ underlying: chosen.id, expiry: contract?.expiry ?? null });
    setOpened(contract);
  }

  return (
    <Stack>
      <SourceLine cached={cached} boards={boards} />
      {boards.length > 1 && <UnderlyingSearch boards={boards} chosen={board} onChoose={choose} />}
      {board ? (
        <ChainView board={board} dateGuessed={cached.dateGuessed} opened={opened} onOpen={setOpened} />
      ) : (
        <Notice>{t("source.allExpired")}</Notice>
      )}
    </Stack>
  );
}
