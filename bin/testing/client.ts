import { type IncomingMessage, type RequestOptions, request } from "node:http";
import { connect } from "node:net";
import { buffer, text } from "node:stream/consumers";
import { brotliDecompressSync, gunzipSync } from "node:zlib";

const DECODERS = { br: brotliDecompressSync, gzip: gunzipSync, identity: (bytes: Buffer) => bytes };

/** Resolves once the headers are in. Unlike fetch, it sends exactly the headers and the path given. */
export const open = (url: string, options: RequestOptions = {}): Promise<IncomingMessage> =>
  new Promise((resolve, reject) =>
    request(url, { agent: false, ...options }, resolve)
      .on("error", reject)
      .end(),
  );

/** The whole reply, decoded. It rejects if the reply breaks off. */
export async function get(url: string, options?: RequestOptions) {
  const response = await open(url, options);
  const bytes = await buffer(response);
  const decode = DECODERS[(bytes.length > 0 && response.headers["content-encoding"]) || "identity"];
  const { statusCode: status, headers } = response;
  return { status, headers, size: bytes.length, body: String(decode(bytes)) };
}

/** Sends a request as it is written, and resolves to all that comes back. */
export function sendRaw(url: string, message: string): Promise<string> {
  const socket = connect(Number(new URL(url).port), "127.0.0.1");
  socket.write(message);
  return text(socket);
}
