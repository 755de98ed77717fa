import { boardExcerpts } from "./board-excerpt.ts";
import type { AnyDocument } from "./document.ts";
import { packDocument } from "./link.ts";
import type { PositionExpiryDocument } from "./position-expiry.ts";
import type { StrategyDocument } from "./strategy.ts";
import { writeShort } from "./write-short.ts";

/** Of a whole link. The longer still leaves room for the text in a Telegram caption, which holds 1,024. */
const MOST_CHARACTERS = { twoLegs: 400, more: 700 };

/**
 * The `?d=` of a link to send, where `taken` characters go to the rest of the address. A position that is too long
 * takes the short form, with as much of its board as fits. Any other document is packed as usual.
 */
export function packForSharing(document: AnyDocument, taken: number): string {
  const packed = packDocument(document);
  const inner = document.kind === "position-expiry" && (document as PositionExpiryDocument).strategy;
  if (!inner && document.kind !== "strategy") return packed;
  const strategy = inner || (document as StrategyDocument);
  const room = MOST_CHARACTERS[strategy.legs.length > 2 ? "more" : "twoLegs"] - taken;
  if (packed.length <= room) return packed;

  let best: string | undefined;
  for (const excerpt of boardExcerpts(strategy)) {
    const part = inner ? { ...document, strategy: excerpt } : excerpt;
    const link = writeShort(part) ?? packDocument(part);
    if (best && link.length > room) break;
    best = link;
  }
  return best ?? packed;
}
