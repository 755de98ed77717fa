import { describe, expect, test } from "vitest";
import { idOf } from "../../course/assignments/assignment.ts";
import { regradeFile } from "../../course/assignments/class-table.ts";
import { simulateAccount } from "../../engine/account/index.ts";
import { accountFormat, readAccount, writeAccount } from "../../formats/documents/account.ts";
import { readDocument } from "../../formats/documents/document.ts";
import { expiryFormat } from "../../formats/documents/expiry.ts";
import { decodeDocument, unpackDocument } from "../../formats/documents/link.ts";
import { positionExpiryFormat } from "../../formats/documents/position-expiry.ts";
import { savesFormat } from "../../formats/documents/saves.ts";
import { migratedRun } from "../../formats/documents/stored-account.ts";
import { strategyFormat } from "../../formats/documents/strategy.ts";
import { isCachedHistory, readCachedBoard } from "../../formats/market/cached.ts";
import { linkTo } from "../../platform/links/links.ts";
import beforeCorrection from "./account-before-correction.json";
import { FILES, newerVersion, READERS } from "./documents.ts";
import fullMarks from "./full-marks.json";
import indexedDb from "./indexed-db.json";
import links from "./links.json";
import scorm from "./scorm.json";
import teacherMarks from "./teacher-marks.json";

const read = (document) => READERS[document.kind](document);

/** Fails the reader that writes to its input. */
function frozen(value) {
  if (typeof value === "object" && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

test("every kind of document has a sample", () => {
  expect(new Set(Object.values(FILES).map(({ kind }) => kind))).toEqual(new Set(Object.keys(READERS)));
});

describe.each(Object.entries(FILES))("the file %s", (_, document) => {
  test("opens whole", () => {
    expect(read(frozen(document))).toEqual(document);
  });

  test("is refused untouched when a newer release wrote it, whatever it then holds", () => {
    const version = newerVersion(document.kind);
    for (const newer of [
      { ...document, version },
      { kind: document.kind, version },
    ]) {
      expect(() => read(frozen(newer))).toThrow("newer-version at version");
    }
  });
});

test.each([strategyFormat, expiryFormat, positionExpiryFormat, accountFormat, savesFormat])(
  "every $kind sample passes its format's check unchanged, and the newest version has one",
  (format) => {
    const samples = Object.values(FILES).filter(({ kind }) => kind === format.kind);
    expect(samples.map((sample) => readDocument(format, sample))).toEqual(samples);
    expect(newerVersion(format.kind)).toBe(format.version + 1);
  },
);

test.each(["account.v1", "account.v2", "account.v3"])("%s runs to its settlement", (name) => {
  expect(simulateAccount(readAccount(FILES[name])).steps.at(-1).kind).toBe("expiry");
});

test.each([
  ["position-expiry.v1", "strategy", (outer) => outer.strategy],
  ["saves.v1", "saves[1].strategy", (outer) => outer.saves[1].strategy],
  ["assignment.v1", "examples[1].document", (outer) => outer.examples[1].document],
  ["result.v1", "assignment", (outer) => outer.assignment],
])("%s is refused when its %s is newer", (name, path, inner) => {
  const document = structuredClone(FILES[name]);
  inner(document).version = newerVersion(inner(document).kind);
  expect(() => read(document)).toThrow(`newer-version at ${path}.version`);
});

test.each(links)("a link to $holds opens whole, at the route that it names", ({ holds, link }) => {
  const [, route, param, text] = /^#(.*)\?(\w+)=(.*)$/.exec(link);
  const document = read(param === "doc" ? decodeDocument(text) : unpackDocument(text));
  expect(document).toEqual(FILES[holds]);
  expect(route).toBe(param === "doc" ? "/open" : linkTo(document).split("?")[0]);
});

test("SCORM's suspend data opens whole", () => {
  expect(read(unpackDocument(scorm.suspendData))).toEqual(FILES[scorm.holds]);
});

test("an assignment keeps the id under which progress and an LMS hold its sittings", () => {
  expect(idOf(read(FILES["assignment.v1"]))).toBe(scorm.assignmentId);
});

test("a result on a teacher's examples keeps its score, though their margin and fees were corrected", () => {
  // The first release gave it 18 of 21.
  expect(regradeFile("file", read(teacherMarks)).score).toBe(85);
});

test("an account whose margin call no longer comes keeps the trades that answered it", () => {
  const stored = readAccount(beforeCorrection);
  expect(() => simulateAccount(stored)).toThrow("no-margin-call");
  const { steps } = simulateAccount(readAccount(writeAccount(migratedRun(stored))));
  const held = steps.findLast(({ date }) => date === "1405/09/30").after.positions;
  // Two of each written series were bought back, and shares then covered the six calls that were left.
  expect(held.map(({ count }) => count)).toEqual([-4, 6, -1, -5, 6000]);
  expect(steps.at(-1).kind).toBe("expiry");
});

test("a margin call that a stored account never met is paid, and its position is not closed out", () => {
  const actions = beforeCorrection.actions.filter(({ kind }) => kind !== "answer");
  const kinds = simulateAccount(migratedRun(readAccount({ ...beforeCorrection, actions }))).steps.map(
    ({ kind }) => kind,
  );
  expect([kinds.includes("answer"), kinds.includes("close-out"), kinds.at(-1)]).toEqual([
    true,
    false,
    "expiry",
  ]);
});

test.each([fullMarks, FILES["result.v2"]])(
  "a result of version $version that had full marks in every kind of exercise still has",
  (result) => {
    const { grades, score } = regradeFile("file", read(result));
    const changed = grades.filter(({ verdict }) => !verdict.right).map(({ exercise }) => exercise.name);
    expect([changed, score]).toEqual([[], 100]);
  },
);

test("the market's records in IndexedDB are still taken", () => {
  const board = readCachedBoard(indexedDb.records.board);
  expect(board).toMatchObject(indexedDb.records.board);
  expect(board.chain.contracts[0]).toMatchObject({ last: null, bidSize: null, askSize: null, volume: null });
  expect(isCachedHistory(indexedDb.records["history:Iran.Khodro"])).toBe(true);
});
