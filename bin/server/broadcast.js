import { compressor } from "./compression.js";

/**
 * Copies one stream to many writables, each from the first byte whenever it joins. There is no backpressure,
 * so a slow receiver holds up nobody. All receivers queue the same buffers, which keeps that cheap.
 */
export class Broadcast {
  #chunks = [];
  #receivers = new Set();
  #compressed = new Map();
  /** Once the stream is over, what is done to each receiver. */
  #close;

  write(chunk) {
    this.#chunks.push(chunk);
    for (const receiver of this.#receivers) receiver.write(chunk);
  }

  end() {
    this.#finish((receiver) => receiver.end());
  }

  /** Breaks every receiver off, so that none takes a part for the whole. */
  abort() {
    this.#finish((receiver) => receiver.destroy());
  }

  #finish(close) {
    this.#close ??= close;
    for (const receiver of this.#receivers) this.#close(receiver);
    this.#receivers.clear();
  }

  add(receiver) {
    for (const chunk of this.#chunks) receiver.write(chunk);
    if (this.#close) return void this.#close(receiver);
    this.#receivers.add(receiver);
    receiver.on("close", () => this.#receivers.delete(receiver));
  }

  /** The same stream in a content encoding, compressed once for all its receivers. */
  in(encoding) {
    if (encoding === "identity") return this;
    if (!this.#compressed.has(encoding)) {
      const output = new Broadcast();
      this.#compressed.set(encoding, output);
      this.add(
        compressor(encoding)
          .on("data", (chunk) => output.write(chunk))
          .on("end", () => output.end())
          .on("error", () => output.abort())
          .on("close", () => output.abort()),
      );
    }
    return this.#compressed.get(encoding);
  }
}
