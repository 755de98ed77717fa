import { useEffect } from "react";
import { create } from "zustand";
import type { History } from "../../engine/market/index.ts";
import { type CachedBoard, isCachedHistory, readCachedBoard } from "../../formats/market/cached.ts";
import { IS_EMBEDDED } from "../host/embedded.ts";
import { readStored, removeStored, writeStored } from "../persistence/storage.ts";
import { erase, readAll, write } from "./database.ts";

interface MarketCache {
  /** False until IndexedDB has been read. */
  loaded: boolean;
  /** The board on show: the sample market while that is chosen, and otherwise the real one. */
  board?: CachedBoard;
  /** The last board that was read. The sample market does not replace it. */
  real?: CachedBoard;
  /** Names are unique. */
  histories: History[];
  /** `unreadable`: something stored is damaged, and is left as it is. `unsaved`: storage is blocked or full. */
  storageProblem?: "unreadable" | "unsaved";
}

const BOARD = "board";
const SAMPLE = "sample-market";
const historyKey = (name: string): string => `history:${name}`;

const useStore = create<MarketCache>(() => ({ loaded: false, histories: [] }));
let loading: Promise<void> | undefined;

const makeSample = async (): Promise<CachedBoard> => (await import("./sample-board.ts")).sampleBoard();

function load(): Promise<void> {
  loading ??= readAll().then(async (stored) => {
    const real = readCachedBoard(stored.get(BOARD));
    const histories = [...stored.values()].filter(isCachedHistory);
    const whole = histories.length + (real ? 1 : 0) === stored.size;
    const sample = readStored(SAMPLE) ? await makeSample().catch(() => undefined) : undefined;
    useStore.setState({
      loaded: true,
      board: sample ?? real,
      real,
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
  removeStored(SAMPLE);
  useStore.setState({ board, real: board });
  await save(BOARD, board);
}

export async function showSample(): Promise<void> {
  const [board] = await Promise.all([makeSample(), load()]);
  writeStored(SAMPLE, "1");
  useStore.setState({ board });
}

/** Goes back to the real board, if there is one. */
export function leaveSample(): void {
  removeStored(SAMPLE);
  useStore.setState(({ real }) => ({ board: real }));
}

export async function removeBoard(): Promise<void> {
  await erase(BOARD);
  useStore.setState({ board: undefined, real: undefined });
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
