import { attempt } from "../../engine/core/index.ts";
import { readEnvelope } from "../../formats/documents/document.ts";
import { packDocument } from "../../formats/documents/link.ts";
import { readShort } from "../../formats/documents/read-short.ts";

/** The packed form of a short link's document, or `undefined` if the link is damaged. */
export function expandShortLink(link: string): string | undefined {
  return attempt(() => packDocument(readEnvelope(readShort(link)))).value;
}
