import { constants, createBrotliCompress, createGzip } from "node:zlib";
import Negotiator from "negotiator";

const ENCODINGS = ["br", "gzip", "identity"];
// Brotli's default of 11 takes seconds for the largest files, and saves under a tenth more.
const BROTLI_QUALITY = 9;

/** `br`, `gzip` or `identity`: the best that the request accepts. */
export const encodingFor = (request) =>
  new Negotiator(request).encoding(ENCODINGS, { preferred: ENCODINGS }) ?? "identity";

export const encodingHeaders = (encoding) =>
  encoding === "identity" ? {} : { "Content-Encoding": encoding };

/** A stream that flushes after each write, so that no chunk waits for the next. */
export function compressor(encoding) {
  if (encoding === "gzip") return createGzip({ flush: constants.Z_SYNC_FLUSH });
  return createBrotliCompress({
    flush: constants.BROTLI_OPERATION_FLUSH,
    params: { [constants.BROTLI_PARAM_QUALITY]: BROTLI_QUALITY },
  });
}
