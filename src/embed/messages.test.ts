import fc from "fast-check";
import { expect, test } from "vitest";
import { envelope, readMessage, TO_FRAME, TO_HOST } from "./messages.ts";

test("a message is read only by the side that it is for", () => {
  const message = envelope("resize", { height: 300 });
  expect(readMessage(TO_HOST, message)).toEqual({ type: "resize", detail: { height: 300 } });
  expect(readMessage(TO_FRAME, message)).toBeUndefined();
});

test.each([
  ["another protocol", { ekhtiar: 2, type: "hello", detail: {} }],
  ["a type that every object has", envelope("constructor", {})],
  ["no detail", envelope("hello", null)],
  ["a field of another type", envelope("resize", { height: "300px" })],
  ["a missing field", envelope("error", { code: "zero" })],
])("%s is ignored", (_, data) => {
  expect(readMessage(TO_HOST, data)).toBeUndefined();
});

test("whatever arrives, a resize that gets through has a number for its height", () => {
  const detail = fc.oneof(fc.anything(), fc.record({ height: fc.anything() }));
  const data = fc.oneof(
    fc.anything(),
    detail.map((fields) => envelope("resize", fields)),
  );
  fc.assert(
    fc.property(data, (arrived) => {
      const message = readMessage(TO_HOST, arrived);
      return !message || typeof message.detail.height === "number";
    }),
    { numRuns: 500 },
  );
});
