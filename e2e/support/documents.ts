import { readdirSync } from "node:fs";
import { inflateRawSync } from "node:zlib";
import type { Page } from "@playwright/test";

/** The document that a screen shows, which it writes into its link. */
export function linkedDocument(page: Page) {
  const packed = /[?&]d=([\w-]+)/.exec(page.url())?.[1];
  return packed && JSON.parse(String(inflateRawSync(Buffer.from(packed, "base64url"))));
}

/** The document at the first version that has no frozen sample, which only a newer release can have written. */
export function fromNewerRelease<Document extends { kind: string }>(document: Document) {
  const samples = readdirSync("src/testing/frozen/files").filter((name) =>
    name.startsWith(`${document.kind}.v`),
  );
  return { ...document, version: samples.length + 1 };
}
