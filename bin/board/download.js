import { BoardError } from "./board-error.js";
import { checkBoard } from "./check.js";
import { systemClock } from "./clock.js";

const OPTION_BOARD = "https://cdn.tsetmc.com/api/Instrument/GetInstrumentOptionMarketWatch/0";
// Shorter than the app's own idle timeout, so that the app hears the relay's 504.
const IDLE_SECONDS = 20;
const TOTAL_SECONDS = 120;
// A board of 2,000 contracts is about 1 MB.
const MAX_MEGABYTES = 20;

function explain(error, hasAnswered) {
  if (error instanceof BoardError) return error;
  const cause = error.cause?.code ?? error.cause?.message ?? error.message;
  const what = hasAnswered ? "TSETMC's reply broke off" : "cannot reach TSETMC";
  return new BoardError(`${what} (${cause}).`, { timedOut: /TIMEOUT|TIMEDOUT/.test(cause) });
}

/**
 * Makes the function that downloads TSETMC's option board. It resolves to the bytes of a checked board, or
 * rejects with a `BoardError`. Its `onChunk` sees the bytes earlier, unchecked. Only tests pass `address`.
 */
export function boardDownloader({ readMarketFile, address = OPTION_BOARD, clock = systemClock }) {
  return async (onChunk = () => {}) => {
    const request = new AbortController();
    const timeOut = (seconds, message) =>
      clock.after(seconds * 1000, () => request.abort(new BoardError(message, { timedOut: true })));
    const startIdleTimer = () => timeOut(IDLE_SECONDS, `TSETMC sent nothing for ${IDLE_SECONDS} seconds.`);
    const stopTotalTimer = timeOut(TOTAL_SECONDS, `TSETMC's reply took over ${TOTAL_SECONDS} seconds.`);
    let stopIdleTimer = startIdleTimer();
    let reply;
    const chunks = [];
    let size = 0;
    try {
      reply = await fetch(address, {
        redirect: "manual",
        signal: request.signal,
        headers: { "User-Agent": "Mozilla/5.0 (compatible; Ekhtiar)" },
      });
      if (reply.status !== 200) throw new BoardError(`TSETMC answered with status ${reply.status}.`);
      for await (const chunk of reply.body) {
        stopIdleTimer();
        stopIdleTimer = startIdleTimer();
        size += chunk.length;
        if (size > MAX_MEGABYTES * 2 ** 20)
          throw new BoardError(`TSETMC's reply is over ${MAX_MEGABYTES} MB.`);
        chunks.push(chunk);
        onChunk(chunk);
      }
    } catch (error) {
      throw explain(request.signal.reason ?? error, reply !== undefined);
    } finally {
      stopIdleTimer();
      stopTotalTimer();
      // Frees the connection of a reply that was not read to its end.
      request.abort();
    }
    const bytes = Buffer.concat(chunks);
    await checkBoard(bytes, readMarketFile);
    return bytes;
  };
}
