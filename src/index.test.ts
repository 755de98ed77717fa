import { expect, test } from "vitest";
import { ATTRIBUTES, TO_HOST } from "./embed/messages.ts";
import released from "./testing/public-interface.json";

const library = await import("./index.ts");

// What is released stays. Each call below must still return every field of its frozen shape, with
// the same type. A new field passes; freeze it in the JSON file when it is released.

function shapeOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.slice(0, 1).map(shapeOf);
  if (value === null) return "null";
  if (typeof value !== "object") return typeof value;
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, shapeOf(field)]));
}

test("the library exports the released names, and no others", () => {
  const names = new Set(["InputError", ...released.calls.map(({ call }) => call)]);
  expect(Object.keys(library).sort()).toEqual([...names].sort());
});

test.each(released.calls)("$call keeps its shape", async ({ call, given, returns }) => {
  const result = await library[call](...given);
  expect({ shape: shapeOf(result) }).toMatchObject({ shape: returns });
});

test.each(released.calls)("$call refuses nothing at all with a code and a path", async ({ call }) => {
  await expect(async () => library[call]()).rejects.toMatchObject({
    code: expect.any(String),
    path: expect.any(String),
  });
});

test("the widget keeps its attributes and events", () => {
  expect(ATTRIBUTES).toEqual(expect.arrayContaining(released.attributes));
  expect(TO_HOST).toMatchObject(released.events);
});
