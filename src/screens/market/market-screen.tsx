import { FolderInput } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { setParams, useParam } from "../../platform/links/location.ts";
import { useMarketCache } from "../../platform/market-cache/store.ts";
import { Button } from "../../ui/controls/button.tsx";
import { Segmented } from "../../ui/controls/segmented.tsx";
import { Page } from "../../ui/layout/layout.tsx";
import { Loading } from "../../ui/layout/loading.tsx";
import { Notice } from "../../ui/layout/notice.tsx";
import { Sheet } from "../../ui/layout/sheet.tsx";
import { BoardPanel } from "./board/board-panel.tsx";
import { HistoryPanel } from "./history/history-panel.tsx";
import { DropTarget } from "./loading/drop-target.tsx";
import { EmptyState } from "./loading/empty-state.tsx";
import { LoadOptions } from "./loading/load-options.tsx";
import { LoadStatus } from "./loading/load-status.tsx";
import { useLoader } from "./loading/use-loader.ts";

export function MarketScreen(): ReactNode {
  const { t } = useTranslation(["market", "common"]);
  const { loaded, board, histories, storageProblem } = useMarketCache();
  const [choosing, setChoosing] = useState(false);
  const loader = useLoader({
    onStart: () => setChoosing(false),
    onLoaded: (history) => setParams({ history }),
  });
  const named = useParam("history");
  const history = histories.find(({ name }) => name === named) ?? (board ? undefined : histories[0]);
  if (!loaded) return <Loading />;

  const empty = !board && !history;
  const load = (
    <Button variant="quiet" icon={FolderInput} onClick={() => setChoosing(true)}>
      {t("ways.title")}
    </Button>
  );
  return (
    <DropTarget loader={loader}>
      <Page title={t("common:screen.market.title")} lead={empty && t("lead")} actions={!empty && load}>
        <LoadStatus loader={loader} hasBoard={Boolean(board)} />
        {storageProblem && <Notice>{t(`storage.${storageProblem}`)}</Notice>}
        {board && histories[0] && (
          <Segmented
            label={t("showing.label")}
            hideLabel
            value={history ? "history" : "board"}
            choices={[
              { value: "board", label: t("showing.board") },
              { value: "history", label: t("showing.history") },
            ]}
            onChange={(shown) => setParams({ history: (shown === "history" && histories[0]?.name) || null })}
          />
        )}
        {history && <HistoryPanel history={history} histories={histories} />}
        {board && !history && <BoardPanel cached={board} />}
        {empty && <EmptyState loader={loader} />}
      </Page>
      {choosing && (
        <Sheet title={t("ways.title")} onClose={() => setChoosing(false)}>
          <LoadOptions loader={loader} />
        </Sheet>
      )}
    </DropTarget>
  );
}
