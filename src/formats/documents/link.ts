import { deflateSync, inflateSync, strToU8 } from "fflate";
import { InputError } from "../../engine/core/index.ts";
import { type AnyDocument, parseJson } from "./document.ts";

/** Deflate packs at most about a thousand to one, so this bounds the work as well as the result. */
const MAX_LINK_CHARACTERS = 500_000;
const MAX_DOCUMENT_BYTES = 4_000_000;

/** Starts the short form. As base64 it is a deflate block of the reserved type, so the packed form never does. */
export const SHORT_MARK = "v1";

function toBase64Url(bytes: Uint8Array): string {
  let binary = "";
  for (const byte of bytes) binary += String.fromCharCode(byte);
  return btoa(binary).replace(/\+/g, "-").replace(/\//g, "_").replace(/=+$/, "");
}

function readLink(text: string, unpack: (bytes: Uint8Array) => Uint8Array): unknown {
  if (text.length > MAX_LINK_CHARACTERS) throw new InputError("link-too-long");
  let json: string;
  try {
    // A query string turns plain base64's plus into a space.
    const binary = atob(text.replace(/[- ]/g, "+").replace(/_/g, "/"));
    const bytes = unpack(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
    json = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw new InputError("damaged");
  }
  return parseJson(json);
}

/** The packed form, in `?d=`: the JSON, deflated, in base64url. */
export function packDocument(document: AnyDocument): string {
  // A chat takes a closing `-` or `_` for punctuation. A space after the JSON gives another ending.
  for (let json = JSON.stringify(document); ; json += " ") {
    const packed = toBase64Url(deflateSync(strToU8(json), { level: 9 }));
    if (!/[-_]$/.test(packed)) return packed;
  }
}

export function unpackDocument(text: string): unknown {
  return readLink(text, (bytes) =>
    inflateSync(bytes, { out: new Uint8Array(Math.min(bytes.length * 1032, MAX_DOCUMENT_BYTES)) }),
  );
}

/** The plain form, in `#/open?doc=`: the JSON in base64url. */
export function decodeDocument(text: string): unknown {
  return readLink(text, (bytes) => bytes);
}
