import { OPENING_BYTES, opensLikeBoard } from "../board/check.js";
import { Broadcast } from "./broadcast.js";
import { Resource } from "./resource.js";

export const BOARD_TYPE = "application/json; charset=utf-8";
const PAUSE_MS = 30_000;
// Well under the app's idle timeout: a slow download must not cost users the board that is held.
const REFRESH_WAIT_MS = 10_000;

/** Holds the last good board, and shares one download among all who ask for a newer one. */
export class BoardCache {
  #download;
  #clock;
  #onFailure;
  #board;
  /** The error of the last finished download, if it failed. */
  #failure;
  #finishedAt = -Infinity;
  #running;

  constructor({ download, clock, onFailure }) {
    this.#download = download;
    this.#clock = clock;
    this.#onFailure = onFailure;
  }

  /**
   * Resolves to `{ resource, fetchedAt, stale }` for a checked board, or to `{ failure }`. While no board is
   * held, a caller that `canStream` gets `{ stream, fetchedAt }`, which ends only if the board proves good.
   */
  async get({ canStream }) {
    if (!this.#running && this.#isDue()) this.#running = this.#start();
    const running = this.#running;
    if (running && this.#board) {
      // Sent bytes cannot be taken back, so nothing unchecked goes out in place of a good board.
      await Promise.race([running.finished, running.overdue]);
    } else if (running) {
      const early = await Promise.race(canStream ? [running.finished, running.opened] : [running.finished]);
      if (early) return early;
    }
    if (!this.#board) return { failure: this.#failure };
    return { ...this.#board, stale: Boolean(this.#failure || this.#running) };
  }

  #isDue() {
    const elapsed = this.#clock.now() - this.#finishedAt;
    // A clock that was set back must not freeze the board until it catches up.
    return elapsed >= PAUSE_MS || elapsed < 0;
  }

  #start() {
    const stream = new Broadcast();
    let [fetchedAt, announce, stopTimer] = [];
    let opening = Buffer.alloc(0);
    const opened = new Promise((resolve) => {
      announce = resolve;
    });
    const overdue = new Promise((resolve) => {
      stopTimer = this.#clock.after(REFRESH_WAIT_MS, resolve);
    });
    const onChunk = (chunk) => {
      fetchedAt ??= this.#clock.now();
      stream.write(chunk);
      if (opening.length >= OPENING_BYTES) return;
      opening = Buffer.concat([opening, chunk.subarray(0, OPENING_BYTES)]);
      if (opensLikeBoard(opening)) announce({ stream, fetchedAt });
    };
    const finish = (failure) => {
      stopTimer();
      if (failure && failure.message !== this.#failure?.message) this.#onFailure?.(failure);
      [this.#failure, this.#finishedAt, this.#running] = [failure, this.#clock.now(), undefined];
      if (failure) stream.abort();
      else stream.end();
    };
    const finished = this.#download(onChunk).then((bytes) => {
      this.#board = { resource: new Resource(bytes, BOARD_TYPE), fetchedAt };
      finish();
    }, finish);
    return { opened, overdue, finished };
  }
}
