import { attempt } from "../../engine/core/index.ts";
import { readEnvelope } from "../../formats/documents/document.ts";
import { unpackDocument } from "../../formats/documents/link.ts";
import { packForSharing } from "../../formats/documents/shared-link.ts";
import { addressOf, DOCUMENT_PARAM } from "./links.ts";

/** A site's address counts as at least this long, so that most sites send the same part of a board. */
const USUAL_SITE_CHARACTERS = 60;

const PACKED = new RegExp(`([?&]${DOCUMENT_PARAM}=)([\\w-]+)`);

/** The absolute URL of a route, short enough for a chat where its document is a position. */
export function shareAddress(route: string): string {
  const site = Math.max(addressOf("").length, USUAL_SITE_CHARACTERS + "#".length);
  return addressOf(
    route.replace(PACKED, (whole, name: string, packed: string) => {
      const { value: document } = attempt(() => readEnvelope(unpackDocument(packed)));
      return document ? name + packForSharing(document, site + route.length - packed.length) : whole;
    }),
  );
}

/** Telegram's own page for choosing a chat. It takes no picture. */
export function telegramAddress(link: string, text = ""): string {
  return `https://t.me/share/url?url=${encodeURIComponent(link)}${text && `&text=${encodeURIComponent(text)}`}`;
}
