import { InputError } from "../../engine/core/index.ts";
import type { AnyDocument } from "../../formats/documents/document.ts";
import { packDocument } from "../../formats/documents/link.ts";
import { navigate } from "./location.ts";

export const DOCUMENT_PARAM = "d";

/** The route that opens each kind of document. */
const HOMES = new Map([
  ["strategy", "/build"],
  ["expiry", "/expiry"],
  ["position-expiry", "/expiry"],
  ["account", "/account"],
  ["assignment", "/learn/assignment"],
  ["result", "/learn/class"],
  ["progress", "/learn/progress"],
]);

/** The route that shows a document: its kind's own, unless `path` names another that takes it. */
export function linkTo(document: AnyDocument, path = HOMES.get(document.kind)): string {
  if (!path) throw new InputError("unknown-kind", "kind");
  return `${path}?${DOCUMENT_PARAM}=${packDocument(document)}`;
}

export function openDocument(document: AnyDocument, path?: string): void {
  navigate(linkTo(document, path));
}

/** A whole address to send to someone, free of this page's own query; from a widget, the app's. */
export function addressOf(route: string): string {
  return `${location.href.replace(/[?#].*/, "").replace(/widget(\.html)?$/, "")}#${route}`;
}
