import { expect } from "@playwright/test";
import { PHONE } from "../e2e/support/index.ts";
import { daysBetween } from "../src/engine/core/index.ts";
import { underlyingBoards } from "../src/engine/market/index.ts";
import { sampleMarket } from "../src/engine/pricing/index.ts";
import { PRESETS, SCREENED_IDS, screener } from "../src/engine/strategies/index.ts";
import { delimited } from "../src/formats/market/testing/files.ts";
import { bench, dragFrameTime, median, openPlainChart, race, report, timeWorkers } from "./support/index.ts";

const DATE = "1405/10/04";
const CONTRACTS = 2000;
const ROUNDS = 5;

/** Sample markets from several seeds, side by side. Three in four contracts have an ask, where a real board has one in four. */
function wholeMarket(count: number) {
  const contracts = [];
  for (let seed = 1; contracts.length < count; seed++) {
    const copy = sampleMarket(DATE, [], 100 * seed).contracts;
    contracts.push(...copy.map((one) => ({ ...one, underlying: `${one.underlying} ${seed}` })));
  }
  return contracts.slice(0, count);
}

function asFile(contracts) {
  const fields =
    "symbol underlying underlyingPrice type strike size expiry close bid bidSize ask askSize volume".split(
      " ",
    );
  const header =
    "ticker ua_ticker ua_close_price option_type strike_price contract_size end_date close_price bid_price bid_volume ask_price ask_volume trades_volume days_to_maturity";
  const rows = contracts.map((one) => [
    ...fields.map((field) => one[field] ?? 0),
    daysBetween(DATE, one.expiry),
  ]);
  return {
    name: "board.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(delimited([header.split(" "), ...rows])),
  };
}

bench.use(PHONE);

bench("screener: every strategy over a whole market", async ({ page, context }) => {
  const plain = await openPlainChart(context);
  await page.addInitScript(timeWorkers);
  await page.goto("./#/market");
  await page.locator("input[type=file]").setInputFiles(asFile(wholeMarket(CONTRACTS)));
  await expect(page.getByRole("button", { name: /^۲٬۰۰۰ قرارداد/ })).toBeVisible();

  const [frames, totals] = [[], []];
  let rows = 0;
  for (let round = 0; round < ROUNDS; round++) {
    frames.push(await dragFrameTime(plain.page));
    await page.bringToFront();
    // A reload gives each round a new worker, with nothing compiled or worked out.
    await page.goto("./#/market?screen=");
    await page.reload();
    for (const [index] of SCREENED_IDS.entries()) {
      await page.getByRole("group", { name: "استراتژی" }).getByRole("button").nth(index).click();
      await page.waitForFunction((count) => window.replies.length === count, index + 1);
    }
    const replies = await page.evaluate(() => window.replies.map(({ ms, data }) => [ms, data.total]));
    totals.push(replies.reduce((sum, [ms]) => sum + ms, 0));
    rows = replies.reduce((sum, [, total]) => sum + total, 0);
  }
  const [frame, all] = [median(frames), median(totals)];
  report({
    what: `all ${SCREENED_IDS.length} screens of 2,000 contracts, with the worker's start ÷ a frame of plain recharts`,
    ratio: all / frame,
    atMost: 15,
    from: { "screens ms": all, "frame ms": frame, rows },
  });
  await plain.close();
});

bench("screener: ten times the underlyings", async () => {
  const fees = { tse: { charged: true }, ime: { charged: true } };
  const presets = PRESETS.filter(({ id }) => SCREENED_IDS.includes(id));
  const screenAll = (contracts) => () => {
    const screen = screener(underlyingBoards(contracts, DATE), { fees });
    return presets.map((preset) => screen(preset).length);
  };
  const dozen = sampleMarket(DATE).contracts.length;
  const times = await race({
    once: screenAll(wholeMarket(3 * dozen)),
    tenfold: screenAll(wholeMarket(30 * dozen)),
  });
  report({
    what: "all screens of 360 underlyings ÷ of 36",
    ratio: times.tenfold / times.once,
    atMost: 15,
    from: { "once ms": times.once, "tenfold ms": times.tenfold },
  });
});
