import type { ReactNode } from "react";
import { Redirect } from "wouter";
import { attempt } from "../engine/core/index.ts";
import { readEnvelope } from "../formats/documents/document.ts";
import { decodeDocument } from "../formats/documents/link.ts";
import { DOCUMENT_PARAM, linkTo } from "../platform/links/links.ts";
import { useParam } from "../platform/links/location.ts";

/**
 * `#/open?doc=` redirects a document to its screen, which validates it. A document that no screen takes
 * goes to the builder, which shows the error.
 */
export function OpenLink(): ReactNode {
  const text = useParam("doc") ?? "";
  const { value: document } = attempt(() => readEnvelope(decodeDocument(text)));
  if (!document) return <Redirect to={`/build?${DOCUMENT_PARAM}=${encodeURIComponent(text)}`} replace />;
  return <Redirect to={attempt(() => linkTo(document)).value ?? linkTo(document, "/build")} replace />;
}
