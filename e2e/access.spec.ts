import { expect, expectAccessible, expectNoSidewaysScroll, expectPersian, test } from "./support/index.ts";

const ROUTES = ["build", "account", "expiry", "market", "learn", "rules", "portfolio", "embed", "nowhere"];

async function* eachScreen(page) {
  for (const route of ROUTES) {
    await page.goto("about:blank");
    await page.goto(`./#/${route}`);
    await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
    await expect(page.locator("[data-loading]")).toHaveCount(0);
    // A widget loads once it is near, and would then move what follows it in mid-test.
    if (route === "embed") {
      await page.locator("ekhtiar-widget").scrollIntoViewIfNeeded();
      await expect(page.frameLocator("iframe").locator("[data-curve=expiry]")).toBeVisible();
      await page.evaluate(() => scrollTo(0, 0));
    }
    yield route;
  }
}

/** The controls that take focus without showing it, or behind something else, in one round of Tab. */
async function hiddenFocus(page) {
  const faults = [];
  for (let press = 0; press < 30; press++) {
    await page.keyboard.press("Tab");
    const fault = await page.evaluate(() => {
      const control = document.activeElement;
      if (control === document.body || control.tagName === "EKHTIAR-WIDGET") return null;
      const name = control.ariaLabel ?? control.outerHTML.slice(0, 120);
      const near = [control, control.parentElement, control.closest("label"), ...control.children];
      const outlined = (element, part) => element && getComputedStyle(element, part).outlineStyle !== "none";
      // A slider's ring is on its thumb, whose style no script can read.
      const ringed =
        control.type === "range" || near.some((one) => outlined(one) || outlined(one, "::after"));
      if (!ringed) return `no ring: ${name}`;
      const { left, top, width, height } = control.getBoundingClientRect();
      const inSight = [0.1, 0.5, 0.9].some((part) => {
        const hit = document.elementFromPoint(left + width / 2, top + height * part);
        return hit && control.parentElement.contains(hit);
      });
      return inSight ? null : `covered: ${name}`;
    });
    if (fault) faults.push(fault);
  }
  return faults;
}

test.describe("at 200% zoom, in forced colours", () => {
  // A window of 1280 × 800, zoomed.
  test.use({
    viewport: { width: 640, height: 400 },
    deviceScaleFactor: 2,
    contextOptions: { forcedColors: "active", reducedMotion: "reduce" },
  });

  test("every screen fits, and shows where the keyboard is", async ({ page }) => {
    for await (const route of eachScreen(page)) {
      await expectNoSidewaysScroll(page);
      await expectPersian(page);
      expect.soft(await hiddenFocus(page), route).toEqual([]);
    }
  });
});

test.describe("at 320 px, in English and the dark theme", () => {
  test.use({ viewport: { width: 320, height: 640 }, colorScheme: "dark" });

  test("every screen fits and passes axe", async ({ page }) => {
    await page.goto("./");
    await page.getByRole("button", { name: "تنظیمات" }).click();
    await expectAccessible(page, "dialog");
    await page.getByRole("radio", { name: "انگلیسی" }).click();
    for await (const route of eachScreen(page)) {
      await test.step(route, async () => {
        await expect(page.locator("html")).toHaveAttribute("lang", "en");
        await expectNoSidewaysScroll(page);
        await expectAccessible(page);
      });
    }
  });
});
