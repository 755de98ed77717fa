import { readFileSync } from "node:fs";
import { join } from "node:path";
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

/** Runs in the worker, before its own script. Each reply gains the time since its request came, or since the worker began. */
function timeReplies() {
  const send = self.postMessage.bind(self);
  let [began, replies] = [0, 0];
  addEventListener("message", () => {
    if (replies > 0) began = performance.now();
  });
  self.postMessage = (reply) => {
    replies++;
    send({ ...reply, workerMs: performance.now() - began });
  };
}

bench.use(PHONE);

bench("screener: every strategy over a whole market", async ({ page, context }) => {
  const plain = await openPlainChart(context);
  await page.addInitScript(timeWorkers);
  await context.route("**/screener.worker*.js", async (route) => {
    const script = readFileSync(join("dist/site", new URL(route.request().url()).pathname), "utf8");
    await route.fulfill({ contentType: "text/javascript", body: `(${timeReplies})();${script}` });
  });
  await page.goto("./#/market");
  // BOARD_FILE names a real board to measure in its place.
  await page
    .locator("input[type=file]")
    .setInputFiles(process.env.BOARD_FILE ?? asFile(wholeMarket(CONTRACTS)));
  await expect(page.getByRole("button", { name: /^[۰-۹٬]{5} قرارداد/ })).toBeVisible();
  const strategies = page.getByRole("group", { name: "استراتژی" }).getByRole("button");
  const replyCount = () => page.evaluate(() => window.replies.length);

  async function press(control) {
    const before = await replyCount();
    await control.click();
    await page.waitForFunction((count) => window.replies.length > count, before);
  }
  /** The first strategy's reply has just come. Adds those of the others to it. */
  async function screenTheRest() {
    for (let index = 1; index < SCREENED_IDS.length; index++) await press(strategies.nth(index));
    const replies = await page.evaluate(() =>
      window.replies.map(({ ms, data }) => [data.workerMs, ms, data.total]),
    );
    const [ms, waited, rows] = [0, 1, 2].map((at) =>
      replies.slice(-SCREENED_IDS.length).reduce((sum, reply) => sum + reply[at], 0),
    );
    return { ms, waited, rows };
  }

  const [frames, first, again] = [[], [], []];
  for (let round = 0; round < ROUNDS; round++) {
    frames.push(await dragFrameTime(plain.page));
    await page.bringToFront();
    await page.goto("./#/market?screen=");
    await page.reload();
    await page.waitForFunction(() => window.replies.length > 0);
    first.push(await screenTheRest());
    // A change of fees sends the board anew, and the worker keeps nothing of the last one, as at a feed's refresh.
    await press(strategies.first());
    for (const _ of ["off", "on"]) await press(page.getByRole("switch"));
    again.push(await screenTheRest());
  }
  const frame = median(frames);
  const [firstMs, againMs] = [first, again].map((rounds) => median(rounds.map(({ ms }) => ms)));
  report({
    what: `all ${SCREENED_IDS.length} screens of a new board of 2,000 contracts, in the worker ÷ a frame of plain recharts`,
    ratio: againMs / frame,
    atMost: 15,
    from: {
      "screens ms": againMs,
      "with the page's own work ms": median(again.map(({ waited }) => waited)),
      "frame ms": frame,
      rows: again[0].rows,
    },
  });
  report({
    what: "the same for the first board, with the worker's start",
    ratio: firstMs / frame,
    atMost: 15,
    from: { "screens ms": firstMs },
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
