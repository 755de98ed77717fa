import { InputError } from "../../engine/core/index.ts";
import { checkSize } from "../../formats/market/limits.ts";
import type { MarketReadResult, ReadOptions } from "../../formats/market/table/read-table.ts";
import type { ReadReply, ReadRequest } from "./read.worker.ts";
import ReadWorker from "./read.worker.ts?worker";

/** Reads a market file off the main thread. Rejects with an `InputError`, whose code is `cancelled` on abort. */
export async function readInWorker(
  content: Blob,
  { onProgress, signal, ...answers }: ReadOptions & { signal?: AbortSignal } = {},
): Promise<MarketReadResult> {
  checkSize(content.size);
  const worker = new ReadWorker();
  return new Promise<MarketReadResult>((resolve, reject) => {
    const cancel = (): void => reject(new InputError("cancelled"));
    if (signal?.aborted) cancel();
    signal?.addEventListener("abort", cancel);
    worker.onerror = () => reject(new InputError("market-read-failed"));
    worker.onmessage = ({ data }: MessageEvent<ReadReply>) => {
      if ("done" in data) onProgress?.(data.done);
      else if ("reading" in data) resolve(data.reading);
      else reject(new InputError(data.error.code, "", data.error.details));
    };
    worker.postMessage({ content, ...answers } satisfies ReadRequest);
  }).finally(() => worker.terminate());
}
