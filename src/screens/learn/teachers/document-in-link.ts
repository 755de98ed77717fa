import { InputError } from "../../../engine/core/index.ts";
import { decodeDocument, SHORT_MARK, unpackDocument } from "../../../formats/documents/link.ts";
import { readShort } from "../../../formats/documents/read-short.ts";

/** The document in a pasted app link (`d` or `doc`), from any host. */
export function documentInLink(link: string): unknown {
  const [, param, text = ""] = /#.*[?&](d|doc)=([\w+/-]+)/.exec(link) ?? [];
  if (!param) throw new InputError("link-without-document");
  if (param === "doc") return decodeDocument(text);
  return text.startsWith(SHORT_MARK) ? readShort(text) : unpackDocument(text);
}

/** Extracts app links from pasted text, such as a class's messages. */
export function linksIn(text: string): string[] {
  return text.match(/#\S*[?&](?:d|doc)=[\w+/-]+/g) ?? [];
}
