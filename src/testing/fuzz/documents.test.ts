import { expect } from "vitest";
import { simulateAccount } from "../../engine/account/index.ts";
import { readAccount } from "../../formats/documents/account.ts";
import { decodeDocument, packDocument, unpackDocument } from "../../formats/documents/link.ts";
import { adjustContract, impliedVolatility, optionGreeks, optionValue } from "../../index.ts";
import { FILES, READERS } from "../frozen/documents.ts";
import { damagedText, damagedValue, pick } from "./damage.ts";
import { ENGINES } from "./engines.ts";
import { fuzz } from "./fuzz.ts";

for (const [name, sample] of Object.entries(FILES)) {
  const read = READERS[sample.kind];
  fuzz(name, {
    runs: 100,
    make: (random) => damagedValue(random, sample),
    read(input) {
      const document = read(input);
      // Only the simulation shows whether an account's orders stand.
      if (document.kind === "account") simulateAccount(readAccount(document));
      return document;
    },
    use(document) {
      // What was accepted is stored, and must open again.
      const stored = JSON.stringify(document);
      expect(JSON.stringify(read(JSON.parse(stored)))).toBe(stored);
      return ENGINES[sample.kind](document);
    },
  });
}

const strategy = FILES["strategy.v1"];

fuzz("short links", {
  runs: 300,
  make: (random) =>
    random() < 0.5
      ? damagedText(random, packDocument(strategy))
      : packDocument(damagedValue(random, strategy) ?? 0),
  read: (text) => READERS.strategy(unpackDocument(text)),
});

fuzz("plain links", {
  runs: 300,
  make(random) {
    const text = Buffer.from(damagedText(random, JSON.stringify(strategy))).toString("base64url");
    return random() < 0.2 ? damagedText(random, text) : text;
  },
  read: (text) => READERS.strategy(decodeDocument(text)),
});

const option = {
  type: "put",
  spot: 480,
  strike: 500,
  years: 0.25,
  rate: 0.3,
  yield: 0.1,
  vol: 0.4,
  price: 35,
};

for (const [style, runs] of [
  ["european", 1000],
  ["american", 15],
]) {
  fuzz(`the ${style} pricing functions`, {
    runs,
    make: (random) => damagedValue(random, { ...option, style }),
    read: (input) => [optionValue(input), optionGreeks(input), impliedVolatility(input)],
  });
}

const ACTIONS = [
  { kind: "capital-increase", close: "1400", theoretical: "470" },
  { kind: "dividend", amount: "146" },
];

fuzz("adjustContract", {
  runs: 300,
  make: (random) =>
    damagedValue(random, { terms: { strike: "1500", size: 3000 }, action: pick(random, ACTIONS) }),
  read: (input) => adjustContract(input?.terms, input?.action),
});
