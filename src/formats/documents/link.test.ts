import { deflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { decodeDocument, packDocument, unpackDocument } from "./link.ts";

const document = { kind: "strategy", version: 1, name: "ذوب <b>&?#😀" };
const packed = (text) => deflateRawSync(text).toString("base64url");

test("a packed link is raw deflate in base64url, and holds any text", () => {
  expect(unpackDocument(packed(JSON.stringify(document)))).toEqual(document);
  expect(packDocument(document)).toMatch(/^[\w-]+$/);
  expect(unpackDocument(packDocument(document))).toEqual(document);
});

test("a plain link opens from base64url, and from padded base64 too", () => {
  const bytes = Buffer.from(JSON.stringify(document));
  expect(decodeDocument(bytes.toString("base64url"))).toEqual(document);
  expect(decodeDocument(bytes.toString("base64").replaceAll("+", " "))).toEqual(document);
});

test("a cut or garbled link is called damaged", () => {
  for (const text of ["", "٪٪", packDocument(document).slice(0, 30)]) {
    expect(() => unpackDocument(text)).toThrow("damaged");
    expect(() => decodeDocument(text)).toThrow("damaged");
  }
});

test("a link cannot unpack to more than four megabytes", () => {
  const ofLength = (length) => packed(JSON.stringify("a".repeat(length - 2)));
  expect(unpackDocument(ofLength(4_000_000))).toHaveLength(3_999_998);
  expect(() => unpackDocument(ofLength(4_000_001))).toThrow("damaged");
  expect(() => unpackDocument("A".repeat(500_001))).toThrow("link-too-long");
});

test("a packed link never ends in a sign that a chat would take for punctuation", () => {
  // About one in a hundred would.
  for (let count = 0; count < 2000; count++) {
    const numbered = { ...document, count: count ** 3, tail: String.fromCharCode(0x600 + (count % 200)) };
    const link = packDocument(numbered);
    expect(link).toMatch(/[A-Za-z0-9]$/);
    expect(unpackDocument(link)).toEqual(numbered);
  }
});
