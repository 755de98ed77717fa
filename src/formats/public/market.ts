import { InputError } from "../../engine/core/index.ts";
import type { Chain as ChainFile, History as PriceHistory } from "../../engine/market/index.ts";
import { readMarket } from "../market/read.ts";
import type { Plain } from "./plain.ts";

function bytesOf(content: unknown): Uint8Array {
  if (typeof content === "string") return new TextEncoder().encode(content);
  if (ArrayBuffer.isView(content))
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  if (content instanceof ArrayBuffer) return new Uint8Array(content);
  throw new InputError("wrong-shape");
}

/** An option board or a price history, in whichever format its content shows. Bad rows are in `skipped`. */
export async function readMarketFile(bytes: Uint8Array | ArrayBuffer | string): Promise<Chain | History> {
  const reading = await readMarket(bytesOf(bytes));
  if (reading.kind === "question") throw new InputError("market-columns-unclear");
  return reading;
}

export type Chain = Plain<ChainFile>;
export type History = Plain<PriceHistory>;
export type HistoryDay = History["days"][number];
export type MarketContract = Chain["contracts"][number];
