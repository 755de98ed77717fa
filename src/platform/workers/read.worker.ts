import { InputError } from "../../engine/core/index.ts";
import { readMarket } from "../../formats/market/read.ts";
import type { ReadReply, ReadRequest } from "./read-in-worker.ts";

const reply = (message: ReadReply): void => postMessage(message);

addEventListener("message", async ({ data: { content, columns } }: MessageEvent<ReadRequest>) => {
  try {
    const bytes = new Uint8Array(await content.arrayBuffer());
    reply({ reading: await readMarket(bytes, { columns, onProgress: (done) => reply({ done }) }) });
  } catch (error) {
    const { code, details } = error instanceof InputError ? error : new InputError("market-read-failed");
    reply({ error: { code, details } });
  }
});
