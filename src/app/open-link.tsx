import type { ReactNode } from "react";
import { Redirect } from "wouter";
import { attempt } from "../engine/errors.ts";
import { readEnvelope } from "../formats/documents/document.ts";
import { decodeDocument } from "../formats/documents/link.ts";
import { BuildScreen } from "../screens/build/index.ts";
import { linkTo } from "../ui/keeping/links.ts";
import { useParam } from "../ui/keeping/location.ts";

/** `#/open?doc=`: hands any document to its screen, which checks it. */
export function OpenLink(): ReactNode {
  const text = useParam("doc") ?? "";
  const { value: route, error } = attempt(() => linkTo(readEnvelope(decodeDocument(text))));
  return error ? <BuildScreen linkError={error} /> : <Redirect to={route} replace />;
}
