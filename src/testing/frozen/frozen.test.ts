import { expect, test } from "vitest";
import { FILES, READERS } from "./documents.ts";

test.each(Object.entries(FILES))("%s", (_name, d) => {
  expect(READERS[d.kind](d)).toEqual(d);
});
