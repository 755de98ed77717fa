import type { PricePath } from "../../../engine/account/index.ts";

/** A new random path. Its seed goes into the document, so a link shows the same one. */
export function randomPath(): PricePath {
  return { kind: "random", seed: Math.floor(Math.random() * 1_000_000) };
}
