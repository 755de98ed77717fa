import { expect } from "@playwright/test";
import { PHONE } from "../e2e/support/index.ts";
import {
  bench,
  dragFrameTime,
  median,
  openPlainChart,
  report,
  timeWorkers,
  wholeChainLink,
} from "./support/index.ts";

bench.use(PHONE);

bench("finder: a whole chain", async ({ page, context }) => {
  const plain = await openPlainChart(context);
  await page.addInitScript(timeWorkers);
  await page.goto(wholeChainLink());
  await page.getByRole("button", { name: "پیشنهاد استراتژی" }).click();

  const frames = [];
  for (const view of ["ثابت", "افت", "جهش", "ریزش", "رشد"]) {
    await expect(page.getByRole("list", { name: "نتیجه‌ها" })).toHaveAttribute("aria-busy", "false");
    frames.push(await dragFrameTime(plain.page));
    await page.bringToFront();
    await page.getByRole("button", { name: view, exact: true }).click();
  }
  await expect(page.getByRole("list", { name: "نتیجه‌ها" })).toHaveAttribute("aria-busy", "false");

  const [first, ...later] = await page.evaluate(() => window.replies);
  const [frame, search] = [median(frames), median(later.map(({ ms }) => ms))];
  report({
    what: "a search ÷ a frame of plain recharts",
    ratio: search / frame,
    atMost: 30,
    from: { "search ms": search, "frame ms": frame, placings: first.data.findings.searched },
  });
  report({
    what: "the first search, with the worker's start ÷ that frame",
    ratio: first.ms / frame,
    atMost: 30,
    from: { "search ms": first.ms },
  });
  await plain.close();
});
