import { readFile } from "node:fs/promises";
import type { Locator, Page } from "@playwright/test";
import text from "../src/locales/fa/expiry.json" with { type: "json" };
import player from "../src/locales/fa/player.json" with { type: "json" };
import {
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  expectPersian,
  openLink,
  PHONE,
  SIZES,
  test,
} from "./support/index.ts";

const titleOf = (id: string): string => text.gallery.scenario[id].title;
const button = (page: Page, name: string): Locator => page.getByRole("button", { name, exact: true });
const scrubber = (page: Page): Locator => page.getByRole("slider", { name: player.scrub });
const caption = (page: Page): Locator => page.locator("[data-caption]");
const stage = (page: Page): Locator => page.getByRole("region", { name: text.playbackLabel });
const cards = (page: Page): Promise<string[]> => page.locator("[data-party-card]").allTextContents();
const balance = (page: Page, party: string, what: string): Locator =>
  page.locator("[data-party-card]", { hasText: party }).locator(`[data-balance="${what}"]`);
const line = (page: Page, key: string): Locator => page.locator(`[data-line="${key}"] dd`);

async function pick(page: Page, id: string): Promise<void> {
  await button(page, text.gallery.open).click();
  await page.getByRole("dialog").getByText(titleOf(id), { exact: true }).click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText(titleOf(id));
}

async function open(page: Page, id?: string): Promise<void> {
  await page.goto("./#/expiry");
  if (id) await pick(page, id);
}

async function gapBetween(upper: Locator, lower: Locator): Promise<number> {
  const [above, below] = [await upper.boundingBox(), await lower.boundingBox()];
  return below.y - above.y - above.height;
}

async function toEnd(page: Page): Promise<void> {
  await scrubber(page).press("End");
}

/** Plays the step after `step`, and pauses once a token is moving. */
async function pauseInFlight(page: Page, step: number): Promise<void> {
  await scrubber(page).fill(String(step));
  await button(page, player.play).click();
  await page.waitForFunction((pause) => {
    if (!document.querySelector("[data-movement]")) return false;
    document.querySelector<HTMLElement>(`[aria-label="${pause}"]`).click();
    return true;
  }, player.pause);
}

test.describe("with reduced motion", () => {
  test.use({ ...PHONE, contextOptions: { reducedMotion: "reduce" } });

  test("every scenario plays to its end, each step heard, and goes back to its start", async ({ page }) => {
    test.slow();
    await open(page);
    for (const id of Object.keys(text.gallery.scenario)) {
      await pick(page, id);
      await scrubber(page).fill("1");
      const run = await stage(page).evaluate(async (theatre, { next, back }) => {
        const live = theatre.querySelector("[aria-live]");
        const picture = () =>
          [...theatre.querySelectorAll("[data-party-card]")].map((card) => card.textContent).join();
        const seen = { forward: [], back: [], flights: 0, overflow: 0 };
        for (const [label, steps] of [
          [next, seen.forward],
          [back, seen.back],
        ] as const) {
          const control = theatre.querySelector<HTMLElement>(`[aria-label="${label}"]`);
          for (;;) {
            steps.push(`${live.textContent} ${picture()}`);
            seen.flights += theatre.querySelectorAll("[data-movement]").length;
            seen.overflow = Math.max(seen.overflow, document.documentElement.scrollWidth - innerWidth);
            if (control.getAttribute("aria-disabled") === "true") break;
            control.click();
            await new Promise((resolve) => setTimeout(resolve));
          }
        }
        return seen;
      }, player);
      expect(new Set(run.forward).size, id).toBe(Number(await scrubber(page).getAttribute("max")));
      expect(run.forward.at(-1), id).toContain("پایان تسویه");
      expect(run.back.reverse(), id).toEqual(run.forward);
      expect(run.forward.join(), id).not.toMatch(/NaN|undefined|\{\{|[a-z]{3}/);
      expect([run.flights, run.overflow], id).toEqual([0, 0]);
    }
  });

  test("play goes on by itself to the end, in cuts", async ({ page }) => {
    await page.clock.install();
    await open(page, "saffron-3");
    await button(page, player.play).click();
    await expect(async () => {
      await page.clock.fastForward(20_000);
      expect(await page.locator("[data-movement]").count()).toBe(0);
      expect(await button(page, player.replay).count()).toBe(1);
    }).toPass({ intervals: [20] });
    await expect(balance(page, "X", "cash")).toContainText("+۶٬۴۱۰٬۰۰۰");
  });

  test("the 1395 case shows the notice's table after each stage", async ({ page }) => {
    await open(page, "notice-second");
    const cells = page.getByRole("table", { name: text.waiting.title }).getByRole("cell");
    for (const [step, table] of [
      [3, "۷۰ ۲۰ ۱۰ — ۶۰ ۴۰"],
      [4, "۱۰ ۲۰ ۱۰ — ۰ ۴۰"],
      [6, "۱۰ ۰ ۱۰ — ۰ ۲۰"],
      [7, "۱۰ ۰ ۰ — ۰ ۱۰"],
    ] as const) {
      await scrubber(page).fill(String(step));
      await expect(cells).toHaveText(table.split(" "));
    }
  });

  test("the ledger grows, filters to one party and exports; the comparison replays a method", async ({
    page,
  }) => {
    await open(page, "pro-rata");
    const entries = page.getByRole("table", { name: text.reports.ledger }).locator("th[scope=row]");
    await expect(entries).toHaveCount(6);
    await scrubber(page).fill("6");
    await expect(entries).toHaveCount(10);
    await page.getByLabel(text.reports.party).selectOption({ label: "لیلا" });
    await expect(entries).toHaveText(["لیلا", "لیلا"]);
    const [saved] = await Promise.all([
      page.waitForEvent("download"),
      button(page, text.ledger.export).click(),
    ]);
    expect(await readFile(await saved.path(), "utf8")).toMatch(
      /^\ufeff"مرحله".*"لیلا","اختیار خرید ۵۰۰","ارزش اعمال",-2500000,/s,
    );

    await page.getByRole("tab", { name: text.reports.comparison }).click();
    await expect(page.getByRole("row", { name: /رضا/ }).getByRole("cell")).toHaveText([
      "۲",
      "۱",
      /^[۰-۳]$/,
      "۳",
      "۹۱٫۷٪",
    ]);
    await button(page, text.method.tracking).click();
    await expect(page.locator("[data-method=tracking]")).toBeVisible();
  });

  test("the editor replays a change at once, and keeps bad input beside the last good stage", async ({
    page,
  }) => {
    await open(page, "default");
    await toEnd(page);
    await page.getByRole("tab", { name: text.reports.editor }).click();
    await page.getByText(text.editor.accounts.title).click();
    await page.getByRole("group", { name: "طرف ۲" }).getByLabel(text.editor.accounts.shares).fill("۴۰۰۰");
    await expect(balance(page, "سارا", "shares")).toContainText("+۴٬۰۰۰");

    await page.getByText(text.editor.trades.title, { exact: true }).click();
    const trade = page.getByRole("group", { name: "معاملهٔ ۱" });
    await trade.getByLabel(text.editor.count).fill("2.5");
    await expect(trade).toContainText("عدد صحیح");
    await trade.getByLabel(text.editor.trades.seller).selectOption({ label: "سارا" });
    await expect(trade.getByLabel(text.editor.trades.seller)).toHaveAccessibleDescription(/با خودش معامله/);
    await expect(trade.getByLabel(text.editor.count)).toHaveValue("2.5");
    await expect(balance(page, "سارا", "shares")).toContainText("+۴٬۰۰۰");
    await trade.getByLabel(text.editor.trades.buyer).selectOption({ label: "بابک" });
    await expect(caption(page)).toContainText("۵ قرارداد منقضی شد");

    await page.getByText(text.editor.source).click();
    const source = page.getByLabel(text.editor.text, { exact: true });
    const faulty = (await source.inputValue()).replace('"buyer":"babak"', '"buyer":"ناشناس"');
    await source.fill(faulty);
    await expect(page.getByRole("alert")).toContainText(/ناشناس.*trades\[0\]\.buyer/);
    await source.blur();
    await expect(source).toHaveValue(faulty);
    await expectAccessible(page);
  });

  test("playing a part stops at each decision, and ends with the other choices", async ({ page }) => {
    await open(page, "cash-only");
    await page.getByRole("tab", { name: text.reports.role }).click();
    await button(page, text.role.start).click();
    for (const choice of [text.role.choice.wait, text.role.choice.none]) {
      await toEnd(page);
      await expect(button(page, player.next)).toBeDisabled();
      await button(page, choice).click();
    }
    await toEnd(page);
    await expect(stage(page).getByRole("term")).toContainText([
      "درخواست نقدی",
      "صبر",
      "فیزیکی",
      "انتخاب شما",
    ]);
    await expect(stage(page).getByRole("definition").filter({ hasText: "ریال" })).toHaveText([
      /^۰/,
      /^۰/,
      /\+۳۰۰٬۰۰۰/,
      /^۰/,
    ]);
  });

  test("a position's choices reach a friend, and its ledger is reconciled with the chart", async ({
    page,
    context,
  }) => {
    const legs = [
      { type: "call", side: "short", count: 2, strike: "500", premium: "30", expiry: "1403/10/26" },
    ];
    const strategy = {
      kind: "strategy",
      version: 1,
      rulebook: "tse-1403",
      date: "1403/09/26",
      underlying: { price: "480" },
      legs,
    };
    await page.goto(openLink({ kind: "position-expiry", version: 1, strategy, price: "520" }));
    await toEnd(page);
    await expect(line(page, "expiry.ledgerResult")).toContainText("+۲۰٬۰۰۰");
    await page.getByLabel(text.position.price, { exact: true }).fill("۶۰۰");
    await page.getByText(text.position.choices).click();
    await page.getByRole("switch", { name: text.position.funded.shares.you }).click();
    await button(page, "اشتراک‌گذاری").click();
    const friend = await context.newPage();
    await friend.goto(await page.getByRole("dialog").getByRole("textbox").inputValue());
    await expect(line(friend, "expiry.ledgerResult")).toContainText("−۱۵۰٬۰۰۰");
    await expect(line(friend, "strategy.result")).toContainText("−۱۴۰٬۰۰۰");
    await expect(line(friend, "expiry.penalty")).toContainText("−۱۰٬۰۰۰");
    await expectAccessible(friend);
  });

  test("a link keeps its step through a reload and the back button, and the keys drive it", async ({
    page,
  }) => {
    await open(page);
    await stage(page).focus();
    for (const key of ["ArrowRight", "PageDown", "ArrowRight", "ArrowLeft"]) await page.keyboard.press(key);
    await expect(page).toHaveURL(/step=3/);
    await page.reload();
    await expect(scrubber(page)).toHaveValue("3");
    await pick(page, "halt");
    await expect(scrubber(page)).toHaveValue("1");
    await page.goBack();
    await expect(page.getByRole("heading", { level: 1 })).toContainText(titleOf("zob-two-days"));
    await expect(scrubber(page)).toHaveValue("3");
  });
});

test("things move, a pause holds them, and scrubbing in mid-flight lands on the right picture", async ({
  page,
}) => {
  await open(page, "saffron-1");
  await scrubber(page).fill("3");
  const third = await cards(page);
  await pauseInFlight(page, 7);
  const token = page.locator("[data-movement]");
  const held = await token.boundingBox();
  await expect(balance(page, "X", "cash")).toHaveText("۰");
  expect(await token.boundingBox()).toEqual(held);
  await button(page, player.play).click();
  await expect.poll(async () => Math.abs((await token.first().boundingBox()).x - held.x)).toBeGreaterThan(40);
  await scrubber(page).fill("3");
  await expect(token).toHaveCount(0);
  expect(await cards(page)).toEqual(third);
});

test("a refused request bounces back with its reason", async ({ page }) => {
  await open(page, "saffron-2");
  await scrubber(page).fill("3");
  await button(page, player.next).click();
  await page.waitForFunction(
    (reason) => document.querySelector("[data-movement=bounce]")?.textContent === reason,
    text.stage.refusal["no-margin"],
  );
  await expect(caption(page)).toContainText("۴٬۰۰۰٬۰۰۰");
});

for (const [name, size] of SIZES) {
  test.describe(name, () => {
    test.use(size);

    test("seven parties are accessible and fit, with their papers and in full screen", async ({ page }) => {
      await open(page, "saffron-4");
      await scrubber(page).fill("6");
      await expect(page.getByRole("table", { name: text.board.title }).locator("bdi")).toHaveText([
        ..."ABAFCDGE",
      ]);
      await expectAccessible(page);
      await page.getByRole("tab", { name: text.reports.readiness }).click();
      await expect(page.getByRole("button", { name: text.readiness.money })).toContainText("۱۲٬۰۰۰٬۰۰۰");
      await expectPersian(page);
      await expectNoSidewaysScroll(page);
      await button(page, text.fullScreen).click();
      for (const part of [caption(page), page.locator("[data-party-card]").last(), scrubber(page)])
        await expect(part).toBeInViewport({ ratio: 0.99 });
      await button(page, text.leaveFullScreen).click();
      await page.getByRole("button", { name: /^قاعده/ }).click();
      await expect(page.getByRole("dialog")).toContainText("وجه تضمین یک قرارداد آتی");
    });
  });
}

for (const id of ["saffron-4", "crowd"]) {
  test(`on a 720-line projector, the parties of ${id} stand clear of the caption`, async ({ page }) => {
    await page.setViewportSize({ width: 1280, height: 720 });
    await open(page, id);
    await scrubber(page).fill("6");
    await button(page, text.fullScreen).click();
    for (const seat of await page.locator("[data-party-card]").all())
      await expect.poll(() => gapBetween(seat, caption(page))).toBeGreaterThanOrEqual(0);
    expect(await gapBetween(caption(page), scrubber(page))).toBeGreaterThanOrEqual(0);
  });
}

test("a statement on saffron futures speaks of no shares", async ({ page }) => {
  await open(page, "saffron-4");
  await page.getByRole("tab", { name: text.reports.statement }).click();
  await expect(page.getByRole("tabpanel")).toContainText("۱۶٬۴۱۰٬۰۰۰");
  await expect(page.getByRole("tabpanel")).not.toContainText("سهام");
});

test.describe("on a phone, the way onward is in sight", () => {
  test.use({ ...PHONE, contextOptions: { reducedMotion: "reduce" } });

  for (const [how, reachEnd] of Object.entries({
    "after a jump to the end": toEnd,
    "after playing to the end": async (page) => {
      const last = Number(await scrubber(page).getAttribute("max"));
      await scrubber(page).fill(String(last - 2));
      await page.evaluate(() => scrollTo(0, 0));
      await button(page, player.play).click();
    },
  })) {
    test(how, async ({ page }) => {
      await open(page);
      await reachEnd(page);
      const onward = page.getByRole("button", { name: /^سناریوی بعد/ });
      await expect(onward).toBeVisible({ timeout: 20_000 });
      await expect
        .poll(() => gapBetween(onward, page.getByRole("navigation", { name: "بخش‌های برنامه" })))
        .toBeGreaterThanOrEqual(0);
      await expectAccessible(page);
    });
  }
});

test.describe("on a small phone", () => {
  const SMALL = { ...PHONE, viewport: { width: 360, height: 740 } };

  test.describe("in motion", () => {
    test.use(SMALL);

    /** Steps forward, and lists what any token covers in any frame until the step's tokens have landed. */
    async function coveredInFlight(page: Page, step: number): Promise<{ flew: boolean; covered: string[] }> {
      await scrubber(page).fill(String(step - 1));
      await button(page, player.next).evaluate((next: HTMLElement) => next.click());
      const seen = { flew: false, covered: [] as string[] };
      for (let frame = 0; frame < 32; frame++) {
        await page.clock.fastForward(100);
        const now = await stage(page).evaluate((area) => {
          const boxes = (selector: string) =>
            [...area.querySelectorAll(selector)].map((one) => ({
              text: one.textContent,
              ...one.getBoundingClientRect().toJSON(),
            }));
          const tokens = boxes("[data-movement], [data-arrived] > *");
          const covered = boxes("[data-party-card]").filter((card) =>
            tokens.some(
              (t) => t.left < card.right && t.right > card.left && t.top < card.bottom && t.bottom > card.top,
            ),
          );
          return { flew: boxes("[data-movement]").length > 0, covered: covered.map(({ text }) => text) };
        });
        seen.flew ||= now.flew;
        seen.covered.push(...now.covered);
      }
      return seen;
    }

    for (const [id, step, what] of [
      ["crowd", 6, "large sums between two columns"],
      ["zob-two-days", 6, "a refusal"],
      ["saffron-4", 19, "a payment and a release above a pair"],
    ] as const) {
      test(`no token covers a card: ${what}`, async ({ page }) => {
        await page.clock.install();
        await open(page, id);
        await page.clock.pauseAt(await page.evaluate(() => Date.now() + 60_000));
        expect(await coveredInFlight(page, step)).toEqual({ flew: true, covered: [] });
      });
    }

    test("a scene paused in mid-flight is accessible", async ({ page }) => {
      await open(page, "saffron-4");
      await pauseInFlight(page, 18);
      await expectAccessible(page);
    });

    test("tracking lists the trades before it follows them", async ({ page }) => {
      await page.clock.install();
      await open(page, "random");
      await page.clock.pauseAt(await page.evaluate(() => Date.now() + 60_000));
      await page.getByRole("button", { name: /^سناریوی بعد/ }).dispatchEvent("click");
      const [trades, trails] = [text.panel.trades, text.panel.trails].map((name) =>
        page.getByRole("list", { name }),
      );
      await expect(trades).toBeVisible();
      await page.clock.runFor(3000);
      await expect(trades.getByRole("listitem")).toHaveText([
        /۴ .*بابک.*سارا/,
        /۳ .*رضا.*مینا/,
        /۳ .*امید.*مینا/,
        /۵ .*مینا.*لیلا/,
      ]);
      await expect(trails).toBeHidden();
      await page.clock.fastForward(7000);
      await expect(trails.getByRole("listitem")).toHaveText([/لیلا.*مینا.*رضا/, /لیلا.*مینا.*امید/]);
    });
  });

  test.describe("at rest", () => {
    test.use({ ...SMALL, contextOptions: { reducedMotion: "reduce" } });

    test("each allocation scenario opens at its method, accessibly, and its first step can still be linked", async ({
      page,
    }) => {
      test.slow();
      await open(page);
      for (const method of ["time", "random", "tracking", "pro-rata"]) {
        await pick(page, method);
        await expect(page.locator(`[data-method=${method}]`)).toBeInViewport({ ratio: 0.99 });
        await expectAccessible(page);
      }
      await expect(page.locator("[data-tie]")).toContainText(
        /رضا.*امید.*برابر است \(۰٫۵\).*به .رضا. \(معاملهٔ ۲\) می‌رسد/,
      );
      await scrubber(page).fill("1");
      await expect(page).toHaveURL(/step=1/);
      await page.reload();
      await expect(scrubber(page)).toHaveValue("1");
    });

    test("the gallery, every report and the open editor are accessible", async ({ page }) => {
      test.slow();
      await open(page);
      await expectAccessible(page);
      await button(page, text.gallery.open).click();
      await expectAccessible(page);
      await page.keyboard.press("Escape");
      for (const tab of ["statement", "readiness", "comparison", "role", "editor"]) {
        await page.getByRole("tab", { name: text.reports[tab] }).click();
        for (const fold of await page.getByRole("tabpanel").locator("summary").all()) await fold.click();
        await expectAccessible(page);
        await expectNoSidewaysScroll(page);
      }
    });

    test("a saffron position is accessible, has nothing under its controls, and gives its prices in full", async ({
      page,
    }) => {
      const legs = [
        { type: "call", side: "short", count: 1, strike: "410000", premium: "2000000", expiry: "1401/10/20" },
      ];
      const strategy = {
        kind: "strategy",
        version: 1,
        rulebook: "ime-saffron-1401",
        date: "1401/09/20",
        underlying: { price: "400000" },
        legs,
      };
      await page.goto(openLink({ kind: "position-expiry", version: 1, strategy, price: "450000" }));
      await expect(page.getByLabel(text.position.price, { exact: true })).toHaveAccessibleDescription(
        "ریال برای هر گرم",
      );
      await page.getByText(text.position.choices).click();
      await expectAccessible(page);
      expect(
        await gapBetween(page.locator("[data-party-card]").last(), scrubber(page)),
      ).toBeGreaterThanOrEqual(-6);
      await toEnd(page);
      await expect(stage(page).getByRole("img", { name: /^نمودار/ })).toContainText("۴۰۰٬۰۰۰");
      await expectAccessible(page);
    });

    test("a writer's card shows its margin, and the caption its release", async ({ page }) => {
      await open(page, "forgotten");
      const margin = balance(page, "بابک", "margin:options");
      // Ten calls at 120,000 initial margin and 60,000 in the money; five of them lapse.
      await expect(margin).toHaveText("۱٬۸۰۰٬۰۰۰");
      await scrubber(page).fill("6");
      await expect(margin).toHaveText("۹۰۰٬۰۰۰");
      await expect(caption(page)).toContainText(/۹۰۰٬۰۰۰.ریال از وجه تضمین اختیار .بابک. آزاد/);
      await toEnd(page);
      await expect(margin).toHaveText("۰");
    });

    test("each step of the seven clients shows its series, its two parties and its caption together", async ({
      page,
    }) => {
      await open(page, "saffron-4");
      const current = page.getByRole("table", { name: text.board.title }).locator("[aria-current]");
      for (const [step, parties, margin] of [
        [4, "AB", "۸٬۰۰۰٬۰۰۰"],
        [8, "AF", "۱۲٬۰۰۰٬۰۰۰"],
        [12, "CD"],
        [15, "GE"],
        [19, "AF", "۸٬۰۰۰٬۰۰۰"],
      ] as const) {
        await scrubber(page).fill(String(step));
        await expect(current).toContainText(parties);
        await expect(page.locator("[data-party-card] bdi")).toHaveText([...parties]);
        if (margin) await expect(balance(page, "A", "margin:futures")).toHaveText(margin);
        await expect(current).toBeInViewport({ ratio: 0.99 });
        await expect
          .poll(() => gapBetween(caption(page), page.getByRole("navigation", { name: "بخش‌های برنامه" })))
          .toBeGreaterThanOrEqual(0);
      }
    });
  });
});

test("a loaded file can be undone with the back button", async ({ page }) => {
  await open(page, "halt");
  await page.getByRole("tab", { name: text.reports.editor }).click();
  await page.getByText(text.editor.source).click();
  const source = JSON.parse(await page.getByLabel(text.editor.text, { exact: true }).inputValue());
  const buffer = Buffer.from(JSON.stringify({ ...source, title: "کلاس" }));
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "a.json", mimeType: "application/json", buffer });
  await expect(page.getByRole("heading", { level: 1 })).toContainText("کلاس");
  await page.goBack();
  await expect(page.getByRole("heading", { level: 1 })).toContainText(titleOf("halt"));
});

test("a card shows near futures that exercise closes, and leaves far ones aside", async ({ page }) => {
  await open(page, "saffron-5-near");
  await scrubber(page).fill("4");
  await expect(balance(page, "A", "futures")).toContainText("−۲");
  await toEnd(page);
  await expect(balance(page, "A", "futures")).toHaveText("۰");
  await pick(page, "saffron-5-far");
  await toEnd(page);
  await expect(balance(page, "A", "futures")).toContainText("+۲");
});
