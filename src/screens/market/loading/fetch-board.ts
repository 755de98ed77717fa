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

/** The reply's bytes, or an `InputError` that says why there are none. Sends no cookie and no referrer. */
export async function fetchBoard(
  address: string,
  cancel: AbortSignal,
  idleTimeoutMs = IDLE_TIMEOUT_MS,
): Promise<Blob> {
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
      cache: "no-store",
      credentials: "omit",
      referrerPolicy: "no-referrer",
    });
    return await bodyOf(response, wait);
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
