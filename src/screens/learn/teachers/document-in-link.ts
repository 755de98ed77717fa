import { InputError } from "../../../engine/core/index.ts";
import { decodeDocument, unpackDocument } from "../../../formats/documents/link.ts";

/** The document in a pasted app link (`d` or `doc`), from any host. */
export function documentInLink(link: string): unknown {
  const [, param, text = ""] = /#.*[?&](d|doc)=([\w+/-]+)/.exec(link) ?? [];
  if (!param) throw new InputError("link-without-document");
  return param === "d" ? unpackDocument(text) : decodeDocument(text);
}

/** Extracts app links from pasted text, such as a class's messages. */
export function linksIn(text: string): string[] {
  return text.match(/#\S*[?&](?:d|doc)=[\w+/-]+/g) ?? [];
}
