import { useEffect, useRef, useState } from "react";
import { useTranslation } from "react-i18next";
import { InputError } from "../../../engine/core/index.ts";
import { type Chain, guessDate } from "../../../engine/market/index.ts";
import type { CachedBoard } from "../../../formats/market/cached.ts";
import type { ColumnQuestion } from "../../../formats/market/table/layout.ts";
import type { Columns } from "../../../formats/market/table/roles.ts";
import { cacheBoard, cacheHistory } from "../../../platform/market-cache/store.ts";
import { dayAt, today } from "../../../platform/today.ts";
import { readInWorker } from "../../../platform/workers/read-in-worker.ts";
import { fetchBoard } from "./fetch-board.ts";

type Source = CachedBoard["source"];

/** Something to read: content in hand, or an address to fetch it from. */
export interface Intake extends Source {
  content: Blob | string;
  columns?: Columns;
}

export type LoadState =
  | { stage: "idle" }
  | { stage: "fetching"; source: Source }
  | { stage: "reading"; source: Source; done?: number }
  | { stage: "asking"; intake: Intake; question: ColumnQuestion; error?: InputError }
  | { stage: "failed"; source: Source; error: InputError };

export interface Loader {
  state: LoadState;
  load(...intakes: Intake[]): void;
  /** Stops the work in hand, or puts its message away. */
  dismiss(): void;
}

interface LoaderEvents {
  onStart(): void;
  /** With a history's name, or `null` for a board. */
  onKept(history: string | null): void;
}

const IDLE: LoadState = { stage: "idle" };

export const fromFile = (file: File): Intake => ({ way: "file", name: file.name, content: file });

/** A selection ends within its last line, which in a file would mean that it was cut off. */
export const fromPaste = (text: string): Intake => ({
  way: "paste",
  name: "",
  content: new Blob([text, "\n"]),
});

function boardFrom(chain: Chain, source: Source, content: Blob): CachedBoard {
  const savedOn = content instanceof File ? dayAt(content.lastModified) : today();
  return { chain, source, date: chain.date ?? guessDate(chain.contracts, savedOn), dateGuessed: !chain.date };
}

/** Brings files in one after another. What is kept changes only when a file has been read whole. */
export function useLoader({ onStart, onKept }: LoaderEvents): Loader {
  const { t } = useTranslation("market");
  const [state, setState] = useState<LoadState>(IDLE);
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  async function take(intake: Intake, signal: AbortSignal): Promise<LoadState> {
    const source = { way: intake.way, name: intake.name };
    if (typeof intake.content === "string") setState({ stage: "fetching", source });
    const content =
      typeof intake.content === "string" ? await fetchBoard(intake.content, signal) : intake.content;
    const onProgress = (done?: number): void => setState({ stage: "reading", source, done });
    onProgress();
    const reading = await readInWorker(content, { columns: intake.columns, signal, onProgress });
    if (reading.kind === "question")
      return { stage: "asking", intake: { ...intake, content }, question: reading };
    if (reading.kind === "chain") {
      await cacheBoard(boardFrom(reading, source, content));
      if (!signal.aborted) onKept(null);
    } else {
      const name = reading.name || source.name.replace(/\.\w+$/, "") || t("history.unnamed");
      await cacheHistory({ ...reading, name });
      if (!signal.aborted) onKept(name);
    }
    return IDLE;
  }

  /** A wrong answer about the columns brings the question back, with the cause. */
  function failure(intake: Intake, error: unknown): LoadState {
    if (!(error instanceof InputError)) return failure(intake, new InputError("market-read-failed"));
    if (!intake.columns || state.stage !== "asking") return { stage: "failed", source: intake, error };
    return { ...state, question: { ...state.question, columns: intake.columns }, error };
  }

  async function load(intakes: Intake[]): Promise<void> {
    running.current?.abort();
    running.current = new AbortController();
    const { signal } = running.current;
    onStart();
    let outcome = IDLE;
    for (const intake of intakes) {
      const next = await take(intake, signal).catch((error) => failure(intake, error));
      if (signal.aborted) return;
      if (outcome === IDLE) outcome = next;
    }
    setState(outcome);
  }

  return {
    state,
    load: (...intakes) => void load(intakes),
    dismiss() {
      running.current?.abort();
      setState(IDLE);
    },
  };
}
