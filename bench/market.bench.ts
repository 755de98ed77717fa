import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { delimited, FLAT_ROWS } from "../src/formats/market/testing/files.ts";
import { readMarketFile } from "../src/index.ts";
import { bench, race, report } from "./support/index.ts";

// TSETMC's whole-market JSON of a day in April 2025 had these counts, in 2.5 MB.
const OPTIONS = 1221;
const OTHERS = 1461;
const EXPIRIES = ["1404/01/27", "14040214", "04/03/28", "1404/04/18", "1404/05/15"];
const LETTERS = "ابپتجخدرسشفقكلمنوهي";

const nameOf = (index: number): string =>
  [...index.toString(LETTERS.length).padStart(4, "3")]
    .map((digit) => LETTERS[Number.parseInt(digit, LETTERS.length)])
    .join("");

/** A row with all of the real file's fields, five levels of the order book among them. */
function listing(index: number, lva: string, lvc: string, insID: string) {
  const price = 100 + ((index * 7919) % 9000);
  const level = (n: number) => ({
    n,
    qmd: index,
    zmd: 1,
    pmd: price - n,
    pmo: price + n,
    zmo: 2,
    qmo: 900,
    rid: 13_664_087_863 + index,
  });
  const zeros =
    "eps qtj qtc pc pcpc pmn pmx pf id dEven pClosing pDrCotVal zTotTran qTotTran5J qTotCap".split(" ");
  return {
    ...{
      lva,
      lvc,
      insID,
      pe: null,
      pmd: price - 1,
      pmo: price + 1,
      pdv: price,
      ztt: index % 3,
      bv: 1,
      py: price,
    },
    ...{
      pcl: price,
      vc: 254,
      csv: "39 ",
      pMax: 100_000,
      pMin: 1,
      ztd: 1000,
      blDs: [1, 2, 3, 4, 5].map(level),
    },
    ...{ insCode: String(413_338_711_286_077 + index), hEven: 122_655, iClose: false, yClose: false },
    ...Object.fromEntries(zeros.map((name) => [name, 0])),
  };
}

function madeUpMarket(): string {
  const options = Array.from({ length: OPTIONS }, (_, index) => {
    const [side, name] = [index % 2, nameOf(index % 40)];
    const terms = `اختيار${"خف"[side]} ${name}-${1000 + 250 * index}-${EXPIRIES[index % EXPIRIES.length]}`;
    return listing(index, `${"ضط"[side]}${name}${index}`, terms, `IRO${"9F"[side]}ABCD${1000 + index}`);
  });
  const others = Array.from({ length: OTHERS }, (_, index) =>
    listing(index, nameOf(index), `سرمايه گذاري ${nameOf(index)}`, `IRO1${1000 + index}0001`),
  );
  return JSON.stringify({ marketwatch: [...options, ...others] }).replace(
    /("(?:p|q[tT]|z[tT])\w*":\d+)/g,
    "$1.000",
  );
}

// MARKET_FILE names a real file of this format to measure in its place.
const market = (): string =>
  process.env.MARKET_FILE ? readFileSync(process.env.MARKET_FILE, "utf8") : madeUpMarket();
const inMs = (times: Record<string, number>) =>
  Object.fromEntries(Object.entries(times).map(([name, ms]) => [`${name} ms`, ms]));

bench("reading the whole market", async () => {
  const text = market();
  const bytes = Buffer.from(text);
  expect((await readMarketFile(bytes)).contracts.length).toBeGreaterThan(1000);
  const times = await race({ read: () => readMarketFile(bytes), parse: () => JSON.parse(text) });
  const what = `readMarketFile ÷ JSON.parse, on ${(bytes.length / 1e6).toFixed(1)} MB`;
  report({ what, ratio: times.read / times.parse, atMost: 5, from: inMs(times) });
});

bench("reading ten times the rows", async () => {
  const [header, ...rows] = FLAT_ROWS;
  const sizes = {
    JSON: (times: number) => market().replace(/\[(.*)\]/s, (_, all) => `[${Array(times).fill(all).join()}]`),
    CSV: (times: number) =>
      delimited([
        header,
        ...Array(170 * times)
          .fill(rows)
          .flat(),
      ]),
  };
  for (const [format, write] of Object.entries(sizes)) {
    const [small, large] = [Buffer.from(write(1)), Buffer.from(write(10))];
    const times = await race({ once: () => readMarketFile(small), tenfold: () => readMarketFile(large) });
    report({
      what: `ten times the rows ÷ the rows, in ${format}`,
      ratio: times.tenfold / times.once,
      atMost: 20,
      from: inMs(times),
    });
  }
});
