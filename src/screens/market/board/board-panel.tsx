import { type ReactNode, useState } from "react";
import type { MarketContract, UnderlyingBoard } from "../../../engine/market/index.ts";
import { setParams, useParam } from "../../../platform/links/location.ts";
import { ChainView } from "./chain-view.tsx";
import { type CorrectedBoard, contractKey } from "./session.ts";
import { UnderlyingSearch } from "./underlying-search.tsx";

/** The search among a market's underlyings, and the chosen one's chain. */
export function BoardPanel({
  boards,
  dateGuessed,
}: {
  boards: readonly CorrectedBoard[];
  dateGuessed: boolean;
}): ReactNode {
  // The busiest board may be another after a refresh, and the one on show must not change under the user.
  const [firstId] = useState(boards[0]?.id);
  const id = useParam("underlying") ?? firstId;
  const board = boards.find((other) => other.id === id) ?? boards[0];
  const [openedKey, setOpenedKey] = useState<string>();
  const open = (contract?: MarketContract): void => setOpenedKey(contract && contractKey(contract));

  function choose(chosen: UnderlyingBoard, contract?: MarketContract): void {
    setParams({ underlying: chosen.id, expiry: contract?.expiry ?? null });
    open(contract);
  }

  const opened = openedKey ? board?.contracts.find((one) => contractKey(one) === openedKey) : undefined;
  return (
    <div>
      {boards.length > 1 && <UnderlyingSearch boards={boards} chosen={board} onChoose={choose} />}
      {board && <ChainView board={board} dateGuessed={dateGuessed} opened={opened} onOpen={open} />}
    </div>
  );
}
