import { BoardError } from "./board-error.js";

const OPENING = /^\s*\{\s*"instrumentOptMarketWatch"\s*:\s*\[\s*\{/;

/** How much of a reply `opensLikeBoard` needs to see. */
export const OPENING_BYTES = 256;

/** Whether a reply begins as TSETMC's board does, up to its first record. */
export const opensLikeBoard = (bytes) => OPENING.test(new TextDecoder().decode(bytes));

function checkJson(bytes) {
  const text = new TextDecoder().decode(bytes).trim();
  if (text === "") throw new BoardError("TSETMC's reply was empty.");
  if (text.startsWith("<")) throw new BoardError("TSETMC sent a web page, not the option board.");
  try {
    JSON.parse(text);
  } catch {
    throw new BoardError("TSETMC's reply was cut off, or is not JSON.");
  }
}

/** Rejects unless the bytes are whole JSON in which the app's own reader finds contracts. */
export async function checkBoard(bytes, readMarketFile) {
  // The reader alone is too forgiving: it also takes tables, which may have lost their last rows.
  checkJson(bytes);
  const read = await readMarketFile(bytes).catch(() => undefined);
  if (!read?.contracts?.length) throw new BoardError("TSETMC's reply holds no readable option contracts.");
}
