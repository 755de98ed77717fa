import { expect } from "vitest";
import { readHostDocument } from "../../app/widget/documents.ts";
import { readChanges } from "../../app/widget/options.ts";
import { positionOn } from "../../app/widget/position.ts";
import { envelope, readMessage, TO_FRAME } from "../../embed/messages.ts";
import { writeStrategy } from "../../formats/documents/strategy.ts";
import { readSiteConfig } from "../../formats/site-config.ts";
import { FILES } from "../frozen/documents.ts";
import { damagedValue } from "./damage.ts";
import { ENGINES } from "./engines.ts";
import { expectNamed, fuzz } from "./fuzz.ts";

const fees = { tse: { optionTrade: "0.001" }, ime: { exercise: 0.002 } };
const { rulebook, date, underlying, volatility, rate, board } = FILES["strategy.v1"];
const update = envelope("update", {
  options: {
    ...{
      view: "build",
      lang: "en-GB",
      theme: "dark",
      unit: "toman",
      accent: "#0a6",
      readonly: "",
      order: "خرید",
    },
    ...{ preset: "long-straddle", fees },
    board: { rulebook, date, underlying, volatility, rate, contracts: board.contracts },
  },
  documents: [FILES["strategy-saffron.v1"]],
  viewportHeight: 800,
});

fuzz("a host's messages", {
  runs: 200,
  make: (random) => damagedValue(random, update),
  async read(data) {
    const message = readMessage(TO_FRAME, data);
    if (!message) return {};
    const { changes, faults } = readChanges(message.detail.options, {});
    faults.forEach(expectNamed);
    for (const document of message.detail.documents) await readHostDocument(document);
    return { position: changes.board && positionOn(changes.board, changes.preset) };
  },
  use: ({ position }) => position && ENGINES.strategy(writeStrategy(position)),
});

const config = {
  ...{
    name: { fa: "کارگزاری", en: "Broker" },
    logo: "logo.svg",
    accent: "#0a6",
    accentDark: "#66ddaa",
    fees,
  },
  ...{ feed: "board.json", disclaimer: "آموزشی است.", hosts: ["https://broker.example"] },
};

fuzz("a site's config", {
  runs: 500,
  make: (random) => damagedValue(random, config),
  read: readSiteConfig,
  use: ({ config }) => expect(readSiteConfig(config)).toEqual({ config, faults: [] }),
});
