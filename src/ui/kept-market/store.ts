import { useEffect } from "react";
import { create } from "zustand";
import type { History } from "../../engine/market/history.ts";
import { isKeptBoard, isKeptHistory, type KeptBoard } from "../../formats/market/kept.ts";
import { IS_EMBEDDED } from "../embedded.ts";
import { erase, readAll, write } from "./database.ts";

interface KeptMarket {
  /** False until the browser's store has answered. */
  loaded: boolean;
  board?: KeptBoard;
  /** Each has a name of its own. */
  histories: History[];
  /** `unreadable`: something stored is damaged, and is left as it is. `unsaved`: storage is blocked or full. */
  trouble?: "unreadable" | "unsaved";
}

const BOARD = "board";
const historyKey = (name: string): string => `history:${name}`;

const useStore = create<KeptMarket>(() => ({ loaded: false, histories: [] }));
let loading: Promise<void> | undefined;

function load(): Promise<void> {
  loading ??= readAll().then((stored) => {
    const board = stored.get(BOARD);
    const histories = [...stored.values()].filter(isKeptHistory);
    const readable = isKeptBoard(board) ? board : undefined;
    const whole = histories.length + (readable ? 1 : 0) === stored.size;
    useStore.setState({
      loaded: true,
      board: readable,
      histories,
      trouble: whole ? undefined : "unreadable",
    });
  });
  return loading;
}

/** The last board and the histories that the user has loaded, on any screen. */
export function useKeptMarket(): KeptMarket {
  useEffect(() => void load(), []);
  return useStore();
}

export async function keptBoard(): Promise<KeptBoard | undefined> {
  await load();
  return useStore.getState().board;
}

async function save(key: string, value: unknown): Promise<void> {
  const saved = await write(key, value);
  useStore.setState({ trouble: saved || IS_EMBEDDED ? undefined : "unsaved" });
}

export async function keepBoard(board: KeptBoard): Promise<void> {
  await load();
  useStore.setState({ board });
  await save(BOARD, board);
}

export async function removeBoard(): Promise<void> {
  await erase(BOARD);
  useStore.setState({ board: undefined });
}

const without = (histories: History[], name: string): History[] =>
  histories.filter((kept) => kept.name !== name);

/** Replaces a history of the same name. */
export async function keepHistory(history: History): Promise<void> {
  await load();
  useStore.setState(({ histories }) => ({ histories: [...without(histories, history.name), history] }));
  await save(historyKey(history.name), history);
}

export async function removeHistory(name: string): Promise<void> {
  await erase(historyKey(name));
  useStore.setState(({ histories }) => ({ histories: without(histories, name) }));
}
