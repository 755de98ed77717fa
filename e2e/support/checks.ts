import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Frame, type Page } from "@playwright/test";

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** No axe violation of WCAG 2.2 AA, in the page or in the part that `selector` names. */
export async function expectAccessible(page: Page, selector?: string): Promise<void> {
  // Text that is still fading in would be judged at its passing contrast.
  await page.waitForFunction(() =>
    document
      .getAnimations()
      .every(
        ({ playState, effect }) => playState !== "running" || effect?.getTiming().iterations === Infinity,
      ),
  );
  const axe = new AxeBuilder({ page }).options({ resultTypes: ["violations"] });
  const { violations } = await (selector ? axe.include(selector) : axe).withTags(WCAG_22_AA).analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id} at ${node.target.join(" ")}: ${node.failureSummary}`),
  );
  expect(found, "axe violations").toEqual([]);
}

export async function expectNoSidewaysScroll(page: Page | Frame): Promise<void> {
  const overflow = () =>
    page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
  await expect.poll(overflow, { message: "pixels of sideways scroll" }).toBeLessThanOrEqual(0);
}

/** The page shows no broken number, unfilled placeholder or raw locale key. */
export async function expectPersian(page: Page | Frame): Promise<void> {
  const text = await page.locator("body").innerText();
  const leaks = /NaN|Infinity|undefined|\[object|\{\{|ناعدد|∞|(?<![\w./@-])[a-z][\w-]+(?:[.:][a-z][\w-]+)+/g;
  const fileOrHost = /\.(ir|com|org|json|csv|xlsx|txt|zip|html|js|png|svg)$/;
  const found = (text.match(leaks) ?? []).filter((word) => !fileOrHost.test(word));
  expect(found, "leaks on the Persian screen").toEqual([]);
}

export async function expectSound(page: Page): Promise<void> {
  await expectNoSidewaysScroll(page);
  await expectPersian(page);
  await expectAccessible(page);
}
