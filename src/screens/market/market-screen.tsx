import { FlaskConical, FolderInput } from "lucide-react";
import { lazy, type ReactNode, Suspense, useEffect, useEffectEvent, useState } from "react";
import { useTranslation } from "react-i18next";
import type { CachedBoard } from "../../formats/market/cached.ts";
import { currentPath, setParams, useParam } from "../../platform/links/location.ts";
import { showSample, useMarketCache } from "../../platform/market-cache/store.ts";
import { Button } from "../../ui/controls/button.tsx";
import { Segmented } from "../../ui/controls/segmented.tsx";
import { Page, Stack } from "../../ui/layout/layout.tsx";
import { Loading } from "../../ui/layout/loading.tsx";
import { Notice } from "../../ui/layout/notice.tsx";
import { Sheet } from "../../ui/layout/sheet.tsx";
import { BoardPanel } from "./board/board-panel.tsx";
import { clearEdits, useBoards } from "./board/session.ts";
import { HistoryPanel } from "./history/history-panel.tsx";
import { DropTarget } from "./loading/drop-target.tsx";
import { EmptyState } from "./loading/empty-state.tsx";
import { FeedStatus } from "./loading/feed-status.tsx";
import { LoadOptions } from "./loading/load-options.tsx";
import { LoadStatus } from "./loading/load-status.tsx";
import { type Feed, type FeedWay, useFeed } from "./loading/use-feed.ts";
import { useLoader } from "./loading/use-loader.ts";
import styles from "./market.module.css";
import { SourceLine } from "./source/source-line.tsx";

const Screener = lazy(async () => ({ default: (await import("./screener/screener.tsx")).Screener }));

interface LoadedMarketProps {
  cached: CachedBoard;
  feed: Feed;
  /** The strategy being screened, or `null` for the chain. */
  screen: string | null;
  onChooseSource(): void;
}

function LoadedMarket({ screen, ...source }: LoadedMarketProps): ReactNode {
  const { t } = useTranslation("market");
  const { cached } = source;
  const boards = useBoards(cached);
  return (
    <Stack gap={1}>
      <SourceLine {...source} boards={boards} />
      {boards.length === 0 ? (
        <Notice>{t("source.allExpired")}</Notice>
      ) : screen === null ? (
        <BoardPanel
          key={cached.source.way + cached.source.name}
          boards={boards}
          dateGuessed={cached.dateGuessed}
        />
      ) : (
        <Suspense fallback={<Loading />}>
          <Screener boards={boards} named={screen} />
        </Suspense>
      )}
    </Stack>
  );
}

export function MarketScreen(): ReactNode {
  const { t } = useTranslation(["market", "common"]);
  const { loaded, board, histories, storageProblem } = useMarketCache();
  const [choosing, setChoosing] = useState(false);
  const [sampleFailed, setSampleFailed] = useState(false);
  const [named, screen, wantsSample] = [useParam("history"), useParam("screen"), useParam("sample") !== null];
  const feed = useFeed(wantsSample, clearEdits);
  const loader = useLoader({
    onStart() {
      setChoosing(false);
      feed.dismiss();
    },
    onLoaded(history) {
      if (history === null) clearEdits();
      setParams({ history });
    },
  });

  function onFetch(way: FeedWay): void {
    setChoosing(false);
    loader.dismiss();
    feed.load(way);
    setParams({ history: null });
  }
  async function openSample(): Promise<void> {
    setChoosing(false);
    loader.dismiss();
    feed.dismiss();
    setSampleFailed(
      await showSample().then(
        () => false,
        () => true,
      ),
    );
    if (currentPath() === "/market") setParams({ sample: null, history: null });
  }
  const openLinkedSample = useEffectEvent(openSample);
  useEffect(() => {
    if (wantsSample) void openLinkedSample();
  }, [wantsSample]);

  if (!loaded || wantsSample) return <Loading />;
  const history = histories.find(({ name }) => name === named) ?? (board ? undefined : histories[0]);
  const empty = !board && !history;
  const views = (["board", "screener", "history"] as const).filter(
    (view) => view !== "history" || histories[0],
  );
  const actions = (
    <>
      {board && (
        <Segmented
          label={t("showing.label")}
          hideLabel
          className={styles.views}
          value={history ? "history" : screen === null ? "board" : "screener"}
          choices={views.map((value) => ({ value, label: t(`showing.${value}`) }))}
          onChange={(view) =>
            setParams({
              history: (view === "history" && histories[0]?.name) || null,
              screen: view === "screener" ? "" : null,
            })
          }
        />
      )}
      <Button variant="quiet" icon={FolderInput} className={styles.load} onClick={() => setChoosing(true)}>
        <span>{t("ways.title")}</span>
      </Button>
    </>
  );
  return (
    <DropTarget loader={loader}>
      <Page
        dense={!empty}
        title={t("common:screen.market.title")}
        lead={empty && t("lead")}
        actions={!empty && actions}
      >
        <LoadStatus loader={loader} hasBoard={Boolean(board)} />
        <FeedStatus feed={feed} shown={board?.source.way} />
        {sampleFailed && <Notice tone="error">{t("failed.sample")}</Notice>}
        {storageProblem && <Notice>{t(`storage.${storageProblem}`)}</Notice>}
        {history && <HistoryPanel history={history} histories={histories} />}
        {board && !history && (
          <LoadedMarket cached={board} feed={feed} screen={screen} onChooseSource={() => setChoosing(true)} />
        )}
        {empty && <EmptyState loader={loader} onFetch={onFetch} onSample={openSample} />}
      </Page>
      {choosing && (
        <Sheet title={t("ways.title")} onClose={() => setChoosing(false)}>
          <Stack gap={2}>
            <LoadOptions loader={loader} onFetch={onFetch} />
            {board?.source.way !== "sample" && (
              <Button variant="quiet" icon={FlaskConical} onClick={openSample}>
                {t("sample.open")}
              </Button>
            )}
          </Stack>
        </Sheet>
      )}
    </DropTarget>
  );
}
