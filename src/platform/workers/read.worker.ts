import { InputError } from "../../engine/core/index.ts";
import { readMarket } from "../../formats/market/read.ts";
import type { Answers, MarketReadResult } from "../../formats/market/table/read-table.ts";

export interface ReadRequest extends Answers {
  content: Blob;
}

export type ReadReply =
  { done: number } | { reading: MarketReadResult } | { error: Pick<InputError, "code" | "details"> };

const reply = (message: ReadReply): void => postMessage(message);

addEventListener("message", async ({ data: { content, ...answers } }: MessageEvent<ReadRequest>) => {
  try {
    const bytes = new Uint8Array(await content.arrayBuffer());
    reply({ reading: await readMarket(bytes, { ...answers, onProgress: (done) => reply({ done }) }) });
  } catch (error) {
    const { code, details } = error instanceof InputError ? error : new InputError("market-read-failed");
    reply({ error: { code, details } });
  }
});
