import { useEffect } from "react";
import { create } from "zustand";
import type { History } from "../../engine/market/index.ts";
import { type CachedBoard, isCachedBoard, isCachedHistory } from "../../formats/market/cached.ts";
import { IS_EMBEDDED } from "../host/embedded.ts";
import { erase, readAll, write } from "./database.ts";

interface MarketCache {
  /** False until IndexedDB has been read. */
  loaded: boolean;
  board?: CachedBoard;
  /** Names are unique. */
  histories: History[];
  /** `unreadable`: something stored is damaged, and is left as it is. `unsaved`: storage is blocked or full. */
  storageProblem?: "unreadable" | "unsaved";
}

const BOARD = "board";
const historyKey = (name: string): string => `history:${name}`;

const useStore = create<MarketCache>(() => ({ loaded: false, histories: [] }));
let loading: Promise<void> | undefined;

function load(): Promise<void> {
  loading ??= readAll().then((stored) => {
    const board = stored.get(BOARD);
    const histories = [...stored.values()].filter(isCachedHistory);
    const readable = isCachedBoard(board) ? board : undefined;
    const whole = histories.length + (readable ? 1 : 0) === stored.size;
    useStore.setState({
      loaded: true,
      board: readable,
      histories,
      storageProblem: whole ? undefined : "unreadable",
    });
  });
  return loading;
}

/** The last board and the histories that the user has loaded, on any screen. */
export function useMarketCache(): MarketCache {
  useEffect(() => void load(), []);
  return useStore();
}

export async function cachedBoard(): Promise<CachedBoard | undefined> {
  await load();
  return useStore.getState().board;
}

async function save(key: string, value: unknown): Promise<void> {
  const saved = await write(key, value);
  useStore.setState({ storageProblem: saved || IS_EMBEDDED ? undefined : "unsaved" });
}

export async function cacheBoard(board: CachedBoard): Promise<void> {
  await load();
  useStore.setState({ board });
  await save(BOARD, board);
}

export async function removeBoard(): Promise<void> {
  await erase(BOARD);
  useStore.setState({ board: undefined });
}

const without = (histories: History[], name: string): History[] =>
  histories.filter((cached) => cached.name !== name);

/** Replaces a history of the same name. */
export async function cacheHistory(history: History): Promise<void> {
  await load();
  useStore.setState(({ histories }) => ({ histories: [...without(histories, history.name), history] }));
  await save(historyKey(history.name), history);
}

export async function removeHistory(name: string): Promise<void> {
  await erase(historyKey(name));
  useStore.setState(({ histories }) => ({ histories: without(histories, name) }));
}
