import { InputError } from "../../engine/core/index.ts";
import type { AnyDocument } from "../../formats/documents/document.ts";
import { packDocument } from "../../formats/documents/link.ts";
import { DOCUMENT_PARAM, navigate } from "./location.ts";

export { DOCUMENT_PARAM };

/** The route that opens each kind of document. */
const ROUTE_BY_KIND = new Map([
  ["strategy", "/build"],
  ["expiry", "/expiry"],
  ["position-expiry", "/expiry"],
  ["account", "/account"],
  ["assignment", "/learn/assignment"],
  ["result", "/learn/class"],
  ["progress", "/learn/progress"],
]);

/** The route that opens a document: the default for its kind, unless `path` is given. */
export function linkTo(document: AnyDocument, path = ROUTE_BY_KIND.get(document.kind)): string {
  if (!path) throw new InputError("unknown-kind", "kind");
  return `${path}?${DOCUMENT_PARAM}=${packDocument(document)}`;
}

export function openDocument(document: AnyDocument, path?: string): void {
  navigate(linkTo(document, path));
}

/** An absolute URL for sharing, without this page's query. In a widget it points to the full app. */
export function addressOf(route: string): string {
  return `${location.href.replace(/[?#].*/, "").replace(/widget(\.html)?$/, "")}#${route}`;
}
