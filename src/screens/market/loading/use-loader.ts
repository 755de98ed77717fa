import { useEffect, useRef, useState } from "react";
import { useTranslation } from "react-i18next";
import { InputError, type JalaliDate } from "../../../engine/core/index.ts";
import { type CachedBoard, datedBoard } from "../../../formats/market/cached.ts";
import type { ColumnQuestion } from "../../../formats/market/table/layout.ts";
import type { Answers } from "../../../formats/market/table/read-table.ts";
import { cacheBoard, cacheHistory } from "../../../platform/market-cache/store.ts";
import { dayAt, today } from "../../../platform/today.ts";
import { readInWorker } from "../../../platform/workers/read-in-worker.ts";

type BoardSource = CachedBoard["source"];

export interface LoadRequest extends BoardSource, Answers {
  content: Blob;
}

export type LoadState =
  | { stage: "idle" }
  | { stage: "reading"; source: BoardSource; done?: number }
  | { stage: "asking"; request: LoadRequest; question: ColumnQuestion; error?: InputError }
  | { stage: "asking-date"; request: LoadRequest }
  | { stage: "failed"; source: BoardSource; error: InputError };

export interface Loader {
  state: LoadState;
  load(...requests: LoadRequest[]): void;
  /** Cancels the current load, or dismisses its message. */
  dismiss(): void;
}

interface LoaderEvents {
  onStart(): void;
  /** Called with the history's name, or `null` for a board. */
  onLoaded(history: string | null): void;
}

const IDLE: LoadState = { stage: "idle" };

export const fromFile = (file: File): LoadRequest => ({ way: "file", name: file.name, content: file });

/** Adds a final newline, without which the reader could take pasted text for a truncated file. */
export const fromPaste = (text: string): LoadRequest => ({
  way: "paste",
  name: "",
  content: new Blob([text, "\n"]),
});

/** Pasted text counts as saved today. */
export const savedOn = (content: Blob): JalaliDate =>
  content instanceof File ? dayAt(content.lastModified) : today();

/** Loads files in sequence. The cache changes only after a file has been read completely. */
export function useLoader({ onStart, onLoaded }: LoaderEvents): Loader {
  const { t } = useTranslation("market");
  const [state, setState] = useState<LoadState>(IDLE);
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  async function loadOne(request: LoadRequest, signal: AbortSignal): Promise<LoadState> {
    const source = { way: request.way, name: request.name };
    const { content } = request;
    const onProgress = (done?: number): void => setState({ stage: "reading", source, done });
    onProgress();
    const { columns, date } = request;
    const reading = await readInWorker(content, { columns, date, signal, onProgress });
    if (reading.kind === "date-question") return { stage: "asking-date", request };
    if (reading.kind === "question") return { stage: "asking", request, question: reading };
    if (reading.kind === "chain") {
      await cacheBoard({
        ...datedBoard(reading, source, savedOn(content)),
        ...(date && { expiriesCounted: true }),
      });
      if (!signal.aborted) onLoaded(null);
    } else {
      const name = reading.name || source.name.replace(/\.\w+$/, "") || t("history.unnamed");
      await cacheHistory({ ...reading, name });
      if (!signal.aborted) onLoaded(name);
    }
    return IDLE;
  }

  /** A wrong answer about the columns brings the question back, with the cause. */
  function failure(request: LoadRequest, error: unknown): LoadState {
    if (!(error instanceof InputError)) return failure(request, new InputError("market-read-failed"));
    if (!request.columns || state.stage !== "asking") return { stage: "failed", source: request, error };
    return { ...state, question: { ...state.question, columns: request.columns }, error };
  }

  async function load(requests: LoadRequest[]): Promise<void> {
    running.current?.abort();
    running.current = new AbortController();
    const { signal } = running.current;
    onStart();
    let outcome = IDLE;
    for (const request of requests) {
      const next = await loadOne(request, signal).catch((error) => failure(request, error));
      if (signal.aborted) return;
      if (outcome === IDLE) outcome = next;
    }
    setState(outcome);
  }

  return {
    state,
    load: (...requests) => void load(requests),
    dismiss() {
      running.current?.abort();
      setState(IDLE);
    },
  };
}
