import { expect, type Page } from "@playwright/test";
import { openLink, PHONE } from "../e2e/support/index.ts";
import { writeExpiry } from "../src/formats/documents/expiry.ts";
import { scenarioNamed } from "../src/screens/expiry/testing/gallery.ts";
import { bench, report, slowDown } from "./support/index.ts";

// Each step is watched for no longer than it moves, so that no idle frame is counted.
const TRAFFIC_MS = 2200;
const ALLOCATION_MS = 5200;

const EMPTY_ANIMATION = `<div style="width: 20px; height: 20px; background: black"></div><script>
  (function move(now) {
    document.querySelector("div").style.transform = "translateX(" + (now / 10) % 300 + "px)";
    requestAnimationFrame(move);
  })(0);
</script>`;

const from = (expiry, steps: number[], ms = TRAFFIC_MS) => ({ expiry, steps, ms });

const SCENES = {
  "five parties, with the ledger growing": [from(scenarioNamed("zob-two-days"), [3, 4, 5, 6, 8, 10, 12, 13])],
  "seven parties in four series": [from(scenarioNamed("saffron-4"), [3, 4, 5, 9, 13, 17, 18, 19])],
  "48 parties in groups": [from(scenarioNamed("crowd"), [3, 5, 6, 9, 11, 14, 15])],
  "the four allocation methods": (["pro-rata", "time", "random", "tracking"] as const).map((method) =>
    from(scenarioNamed(method), [5], ALLOCATION_MS),
  ),
};

/** Frames a second, from the press of `button` if there is one, so that drawing the new step counts too. */
async function frameRate(page: Page, ms: number, button?: string): Promise<number> {
  await page.bringToFront();
  return page.evaluate(
    async ([ms, button]) => {
      const start = await new Promise(requestAnimationFrame);
      if (button) document.querySelector<HTMLElement>(`[aria-label="${button}"]`).click();
      let [frames, now] = [0, start];
      for (; now - start < ms; frames++) now = await new Promise(requestAnimationFrame);
      return (1000 * frames) / (now - start);
    },
    [ms, button] as const,
  );
}

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;

bench.use(PHONE);

for (const [name, runs] of Object.entries(SCENES)) {
  bench(`playback: ${name}, CPU slowed fourfold`, async ({ page }) => {
    await slowDown(page);
    const rates = { ours: [], empty: [] };
    async function watchEmpty(): Promise<void> {
      await page.goto("about:blank");
      await page.setContent(EMPTY_ANIMATION);
      rates.empty.push(await frameRate(page, TRAFFIC_MS));
    }

    await watchEmpty();
    for (const { expiry, steps, ms } of runs) {
      await page.goto(openLink(writeExpiry(expiry)));
      const scrubber = page.getByRole("slider", { name: "انتخاب مرحله" });
      for (const step of steps) {
        await scrubber.fill(String(step - 1));
        await expect(page).toHaveURL(new RegExp(`step=${step - 1}`));
        rates.ours.push(await frameRate(page, ms, "مرحلهٔ بعد"));
        await expect(scrubber).toHaveValue(String(step));
      }
      await watchEmpty();
    }
    const [ours, empty] = [mean(rates.ours), mean(rates.empty)];
    report({
      what: "the playback's frame rate ÷ an empty animation's",
      ratio: ours / empty,
      atLeast: 0.9,
      from: { "ours, a second": ours, "our slowest step": Math.min(...rates.ours), "empty, a second": empty },
    });
  });
}
