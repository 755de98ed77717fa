import { InputError } from "../../../engine/core/index.ts";
import { decodeDocument, unpackDocument } from "../../../formats/documents/link.ts";

/** The document in a pasted link of the app, short or plain, whichever site it points to. */
export function documentInLink(link: string): unknown {
  const [, param, text = ""] = /#.*[?&](d|doc)=([\w+/-]+)/.exec(link) ?? [];
  if (!param) throw new InputError("link-without-document");
  return param === "d" ? unpackDocument(text) : decodeDocument(text);
}

/** Each of the app's links in a pasted text, such as a class's messages. */
export function linksIn(text: string): string[] {
  return text.match(/#\S*[?&](?:d|doc)=[\w+/-]+/g) ?? [];
}
