import { InputError } from "../../../engine/core/index.ts";
import { checkSize } from "../../../formats/market/limits.ts";

export const EXCHANGE_ADDRESS = "https://cdn.tsetmc.com/api/Instrument/GetInstrumentOptionMarketWatch/0";

/** An idle timeout, since a slow download may take minutes in all. It is longer than the relay's timeout. */
const IDLE_TIMEOUT_MS = 25_000;
const GATEWAY_ERRORS = new Map([
  [502, "market-unreachable"],
  [504, "market-timeout"],
]);

async function bodyOf(response: Response, onChunk: () => void): Promise<Blob> {
  if (!response.ok) {
    const { status } = response;
    throw new InputError(GATEWAY_ERRORS.get(status) ?? "market-http-error", "", { status });
  }
  checkSize(Number(response.headers.get("content-length")));
  const reader = response.body?.getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    size += chunk.value.length;
    checkSize(size);
    chunks.push(chunk.value);
    onChunk();
  }
  if (size === 0) throw new InputError("market-empty-reply");
  return new Blob(chunks);
}

export interface FetchedBoard {
  content: Blob;
  /** When the source got the prices, in milliseconds by the device's clock. */
  pricedAt: number;
  /** The relay could not reach the exchange, and sent its last good board. */
  stale: boolean;
}

/** By the server's own clock where it can be read, since a phone's may be wrong. Other origins often hide it. */
function ageMs(headers: Headers, now: number): number {
  const timeOf = (name: string): number => Date.parse(headers.get(name) ?? "");
  const sinceWritten = (timeOf("date") || now) - timeOf("last-modified");
  return Math.max(sinceWritten || 0, 1000 * Number(headers.get("age")) || 0, 0);
}

/**
 * The reply, or an `InputError` that says why there is none. Cookies go only to the site's own origin, where a
 * broker's feed may need a login. No referrer is sent.
 */
export async function fetchBoard(
  address: string,
  cancel: AbortSignal,
  idleTimeoutMs = IDLE_TIMEOUT_MS,
): Promise<FetchedBoard> {
  const request = new AbortController();
  const abort = (): void => request.abort();
  let timer = setTimeout(abort, idleTimeoutMs);
  const wait = (): void => {
    clearTimeout(timer);
    timer = setTimeout(abort, idleTimeoutMs);
  };
  cancel.addEventListener("abort", abort);
  try {
    const { signal } = request;
    const response = await fetch(address, {
      signal,
      cache: "no-cache",
      credentials: "same-origin",
      referrerPolicy: "no-referrer",
    });
    const { headers } = response;
    const now = Date.now();
    return {
      pricedAt: now - ageMs(headers, now),
      stale: headers.has("ekhtiar-stale"),
      content: await bodyOf(response, wait),
    };
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      cancel.aborted ? "cancelled" : request.signal.aborted ? "market-timeout" : "market-unreachable",
    );
  } finally {
    clearTimeout(timer);
    abort();
  }
}
