import { createHash } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { compressor, encodingFor, encodingHeaders } from "./compression.js";

const COMPRESSIBLE = /^text\/|json|javascript|xml/;

const isCurrent = ({ headers }, tag) =>
  (headers["if-none-match"] ?? "")
    .split(",")
    .some((held) => [tag, "*"].includes(held.trim().replace(/^W\//, "")));

/** A whole response body with its ETag. Each encoding is made once, when a client first asks for it. */
export class Resource {
  #bytes;
  #type;
  #tag;
  #compressed = new Map();

  constructor(content, type) {
    this.#bytes = typeof content === "string" ? Buffer.from(content) : content;
    this.#type = type;
    this.#tag = `"${createHash("sha256").update(this.#bytes).digest("base64url").slice(0, 22)}"`;
  }

  #bodyIn(encoding) {
    if (encoding === "identity") return this.#bytes;
    if (!this.#compressed.has(encoding))
      this.#compressed.set(encoding, buffer(compressor(encoding).end(this.#bytes)));
    return this.#compressed.get(encoding);
  }

  /** Answers a GET or a HEAD with 200, or with 304 if the client has this body. */
  async send(request, response, headers) {
    // The tag is weak because all encodings share it.
    const always = { ...headers, ETag: `W/${this.#tag}`, Vary: "Accept-Encoding" };
    if (isCurrent(request, this.#tag)) return response.writeHead(304, always).end();
    const encoding = COMPRESSIBLE.test(this.#type) ? encodingFor(request) : "identity";
    const body = await this.#bodyIn(encoding);
    const content = {
      "Content-Type": this.#type,
      "Content-Length": body.length,
      ...encodingHeaders(encoding),
    };
    response.writeHead(200, { ...always, ...content }).end(body);
  }
}
