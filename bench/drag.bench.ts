import { expect } from "@playwright/test";
import { openLink, PHONE } from "../e2e/support/index.ts";
import { bench, buildPage, dragFrameTime, median, report, slowDown } from "./support/index.ts";

const leg = (type, side, strike, premium) => ({
  type,
  side,
  count: 1,
  strike,
  premium,
  expiry: "1403/10/26",
  priceSource: "model",
});

const onZob = (legs) => ({
  kind: "strategy",
  version: 1,
  rulebook: "tse-1403",
  date: "1403/09/26",
  underlying: { name: "ذوب", price: "480" },
  volatility: 0.6,
  board: { kind: "built-in", id: "zob" },
  legs,
});

const STRADDLE = onZob([leg("call", "short", 500, 29), leg("put", "short", 500, 37)]);
const EIGHT_LEGS = onZob([
  leg("put", "short", 400, 4),
  leg("call", "long", 400, 94),
  leg("put", "long", 500, 37),
  leg("call", "short", 500, 29),
  leg("call", "short", 600, 5),
  leg("put", "short", 600, 111),
  leg("call", "long", 700, 1),
  leg("put", "long", 700, 204),
]);

/** Starts dragging the first strike, so that `dragTo` sweeps it across the listed strikes on both sides. */
async function holdStrike(page, legLines) {
  if (legLines) {
    await page.getByRole("button", { name: "تغییر تاریخ و نوسان" }).click();
    await page.getByRole("switch", { name: "خط هر پایه" }).check();
    await page.getByRole("tab", { name: "احتمال" }).click();
    await page.getByText("مقایسه", { exact: true }).click();
    await page.getByRole("button", { name: "سنجاق کردن این موقعیت" }).click();
    await expect(page.locator("[data-curve=ghost], [data-curve=distribution]")).toHaveCount(2);
    await page.evaluate(() => scrollTo(0, 0));
  }
  const handle = page.getByRole("slider", { name: /^قیمت اعمال/ }).first();
  await handle.hover();
  await page.mouse.down();
  await handle.evaluate((element) => {
    const { x, width } = element.getBoundingClientRect();
    window.dragTo = (sway) =>
      element.dispatchEvent(
        new PointerEvent("pointermove", { bubbles: true, clientX: x + width / 2 + sway * 55 }),
      );
  });
  const curve = page.locator("[data-curve=expiry]");
  const before = await curve.getAttribute("points");
  await page.evaluate(() => window.dragTo(0.5));
  await expect(curve).not.toHaveAttribute("points", before);
}

bench.use(PHONE);

for (const { name, document, legLines, slowed, atLeast } of [
  { name: "a short straddle", document: STRADDLE, atLeast: 5 },
  { name: "8 legs with every curve on", document: EIGHT_LEGS, legLines: true, atLeast: 5 },
  {
    name: "the same 8 legs under the current rules' offsets",
    document: { ...EIGHT_LEGS, rulebook: "tse-1405" },
    legLines: true,
    atLeast: 5,
  },
  { name: "a short straddle, CPU slowed fourfold", document: STRADDLE, slowed: true, atLeast: 8 },
]) {
  bench(`drag: ${name}`, async ({ page, context }) => {
    const baseline = await buildPage("bench/pages/plain-chart/index.html");
    const plain = await context.newPage();
    await plain.goto(`${baseline.url}#${openLink(document).split("?")[1]}${legLines ? "&legs" : ""}`);
    await expect(plain.locator(".recharts-area")).toHaveCount(3);
    await page.bringToFront();
    await page.goto(openLink(document));
    await holdStrike(page, legLines);
    if (slowed) await Promise.all([slowDown(page), slowDown(plain)]);

    const times = { ours: [], plain: [] };
    for (let round = 0; round < 11; round++) {
      times.ours.push(await dragFrameTime(page));
      times.plain.push(await dragFrameTime(plain));
    }
    const [ours, whole] = [median(times.ours.slice(1)), median(times.plain.slice(1))];
    report({
      what: "a frame of plain recharts ÷ our drag frame",
      ratio: whole / ours,
      atLeast,
      from: { "ours ms": ours, "plain ms": whole },
    });
    await baseline.close();
  });
}
