import { InputError } from "../../engine/core/index.ts";
import type { Chain, History, HistoryDay, MarketContract } from "../../engine/market/index.ts";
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
export async function readMarketFile(
  bytes: Uint8Array | ArrayBuffer | string,
): Promise<PlainChain | PlainHistory> {
  const content = bytesOf(bytes);
  const first = await readMarket(content);
  const reading =
    first.kind === "question" && first.optional
      ? await readMarket(content, { columns: first.columns })
      : first;
  if (reading.kind === "date-question") throw new InputError("market-date-needed");
  if (reading.kind === "question") throw new InputError("market-columns-unclear");
  if (reading.kind === "chain") {
    const contracts = reading.contracts.map(
      ({ previousClose: _, underlyingDay: __, ...contract }) => contract,
    );
    return { ...reading, contracts };
  }
  return { ...reading, days: reading.days.map(({ range: _, ...day }) => day) };
}

export type PlainChain = Plain<
  Omit<Chain, "contracts"> & { contracts: Omit<MarketContract, "previousClose" | "underlyingDay">[] }
>;
export type PlainHistory = Plain<Omit<History, "days"> & { days: Omit<HistoryDay, "range">[] }>;
export type PlainHistoryDay = PlainHistory["days"][number];
export type PlainMarketContract = PlainChain["contracts"][number];
