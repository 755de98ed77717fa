import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import * as files from "../src/formats/market/testing/files.ts";
import { figure } from "./support/builder.ts";
import { linkedDocument } from "./support/documents.ts";
import { expect, expectAccessible, expectNoSidewaysScroll, openLink, PHONE } from "./support/index.ts";
import { test } from "./support/site-copy.ts";

test.use(PHONE);

const option = { expiry: "1403/09/28", strike: "16000", size: 1000 };
const MONTHS = ["1403/09/28", "1403/10/26", "1403/11/24"];
const filler = MONTHS.flatMap((expiry, month) =>
  Array.from({ length: 30 }, (_, rung) => ({
    ...{ type: "call", strike: String(31_000 + 1000 * rung), size: 1000, expiry },
    ...{ symbol: `ضهرم${8100 + 100 * month + rung}`, close: String(90 - rung), bid: String(80 - rung) },
  })),
);
const listed = files.CONTRACTS.map((contract) =>
  Object.fromEntries(Object.entries(contract).filter(([, value]) => value !== null)),
);

/** Receives 1,800 + 740 a share, so it gains 2,540,000 at most, and breaks even at 16,000 ∓ 2,540. */
const STRADDLE = {
  kind: "strategy",
  version: 1,
  rulebook: "tse-1403",
  date: "1403/08/22",
  underlying: { name: "اهرم", price: "16570" },
  board: { kind: "market", contracts: [...listed, ...filler] },
  legs: [
    { ...option, type: "call", side: "short", count: 1, premium: "1800", close: "1850", priceSource: "bid" },
    { ...option, type: "put", side: "short", count: 1, premium: "740", close: "760", priceSource: "bid" },
  ],
};
const TEXT = [
  "فروش استرادل اهرم",
  "سررسید ۲۸ آذر ۱۴۰۳",
  "حداکثر سود: \u200e+۲٬۵۴۰٬۰۰۰\u00a0ریال",
  "حداکثر زیان: نامحدود",
  "سربه‌سر: ۱۳٬۴۶۰ و ۱۸٬۵۴۰ ریال",
  "با قیمت‌های تابلوی ۲۲ آبان ۱۴۰۳",
].join("؛ ");

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const share = (page: Page) => button(page, "اشتراک‌گذاری").click();
const linkField = (page: Page) => page.getByRole("dialog").getByRole("textbox", { name: "لینک" });
const sent = (page: Page) => page.evaluate(() => window.sent);

/**
 * Web Share, by the steps of its specification. `outcomes` are what each call meets in turn: an error's name, or
 * `late` for a press whose activation has run out. Time plays no other part.
 */
function mockShare({
  takesFiles = true,
  outcomes = [],
}: {
  takesFiles?: boolean;
  outcomes?: string[];
}): void {
  let [isActive, isSharing] = [false, false];
  window.sent = [];
  addEventListener("click", ({ isTrusted }) => (isActive ||= isTrusted), true);
  navigator.canShare = ({ title, text, url, files } = {}) =>
    files?.length ? takesFiles : [title, text, url].some((member) => member !== undefined);
  navigator.share = async (data) => {
    const outcome = outcomes.shift();
    if (isSharing) throw new DOMException("", "InvalidStateError");
    if (!isActive || outcome === "late") throw new DOMException("", "NotAllowedError");
    isActive = false;
    if (!navigator.canShare(data)) throw new TypeError();
    isSharing = true;
    const pictures = await Promise.all(
      (data.files ?? []).map(async (file) => `${file.type} ${(await createImageBitmap(file)).width}`),
    );
    isSharing = false;
    window.sent.push({ outcome, text: data.text, url: data.url, pictures });
    if (outcome) throw new DOMException("", outcome);
  };
}

/** Every text that the picture draws. */
async function drawnTexts(page: Page): Promise<string[]> {
  await page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.written = [];
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      window.written.push(text.replace(/[\u200e\u2068\u2069]/g, "").replaceAll("\u00a0", " "));
      fillText.call(this, text, ...place);
    };
  });
  await share(page);
  await expect(page.getByRole("dialog").getByRole("img")).toHaveJSProperty("naturalWidth", 1260);
  return page.evaluate(() => window.written);
}

test.describe("with no share sheet of the system's", () => {
  test.beforeEach(({ context }) => context.addInitScript(() => delete Navigator.prototype.share));

  test("a sheet gives the picture, the text and a short link to the same position", async ({
    page,
    context,
  }) => {
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.setViewportSize({ width: 360, height: 740 });
    await page.goto(openLink(STRADDLE));
    await share(page);
    const link = await linkField(page).inputValue();
    expect(link.replace(/^[^#]*/, "").length).toBeLessThanOrEqual(340);
    expect(linkedDocument(page).board.contracts).toHaveLength(102);
    await expectNoSidewaysScroll(page);
    await expectAccessible(page, "dialog");

    const telegram = new URL(await page.getByRole("link", { name: "ارسال در تلگرام" }).getAttribute("href"));
    expect([telegram.origin + telegram.pathname, ...telegram.searchParams.values()]).toEqual([
      "https://t.me/share/url",
      link,
      TEXT,
    ]);
    await button(page, "کپی متن و لینک").click();
    await expect(page.getByText("متن و لینک کپی شد.")).toBeVisible();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`${TEXT}\n${link}`);
    const [saved] = await Promise.all([page.waitForEvent("download"), button(page, "ذخیرهٔ تصویر").click()]);
    expect(readFileSync(await saved.path()).toString("latin1", 1, 4)).toBe("PNG");

    const friend = await context.newPage();
    await friend.goto(link);
    // The call's 3,320,000 + 1,850,000, and the put's 2,750,000 + 760,000.
    await expect(figure(friend, "وجه تضمین لازم")).toContainText("۸٬۶۸۰٬۰۰۰");
    const { legs, board } = linkedDocument(friend);
    expect(legs).toEqual(STRADDLE.legs);
    expect(board.contracts.map(({ symbol }) => symbol)).toEqual(
      expect.arrayContaining(["ضهرم9000", "ضهرم9001", "ضهرم9002", "طهرم9001", "طهرم9005"]),
    );

    // Pasted into a tab that is open: cut, then whole.
    await friend.goto(link.slice(0, -1));
    await expect(friend.getByRole("alert")).toContainText("ناقص یا آسیب‌دیده");
    await friend.goto(link);
    await expect(friend.getByRole("alert")).toHaveCount(0);
    await expect(friend).not.toHaveURL(link);
    expect(linkedDocument(friend).legs).toEqual(STRADDLE.legs);
  });

  test("the picture names the contracts and the site", async ({ page, site }) => {
    site.write("config.json", '{ "name": "کارگزاری نمونه" }');
    await page.goto(site.url + openLink(STRADDLE).slice(2));
    const texts = await drawnTexts(page);
    expect(texts.join("|")).toContain("فروش|اختیار خرید ضهرم۹۰۰۱|۱۶٬۰۰۰|۲۸ آذر|۱|۱٬۸۰۰");
    expect(texts.join("|")).toContain("حداکثر سود|+۲٬۵۴۰٬۰۰۰ ریال|حداکثر زیان|نامحدود");
    expect(texts.slice(-2)).toEqual(["کارگزاری نمونه", site.url.slice("http://".length, -1)]);
  });

  test("a held position leads with its result, and saffron's price is per gram", async ({ page }) => {
    const leg = { type: "call", side: "long", count: 2, strike: "400000", expiry: "1401/10/20" };
    await page.goto(
      openLink({
        ...{ kind: "strategy", version: 1, rulebook: "ime-saffron-1401", date: "1401/10/01" },
        underlying: { name: "زعفران", price: "410000" },
        legs: [{ ...leg, premium: "1200000", close: "1450000" }],
      }),
    );
    const texts = (await drawnTexts(page)).join("|");
    // Two contracts have each gained 250,000. The premium is 12,000 for each of 100 grams.
    expect(texts).toContain("سود و زیان فعلی|+۵۰۰٬۰۰۰ ریال");
    expect(texts).toContain("سربه‌سر (هر گرم)|۴۱۲٬۰۰۰ ریال");
    expect(texts).toContain("(ریال برای هر گرم)");
    await expect(page.getByRole("dialog")).toContainText(/سود و زیان فعلی: .\+۵۰۰٬۰۰۰/);
  });

  test("the expiry simulator's link is as short, and keeps its step", async ({ page, context }) => {
    await page.goto(openLink({ kind: "position-expiry", version: 1, strategy: STRADDLE, price: "17000" }));
    await page.getByRole("button", { name: "مرحلهٔ بعد" }).click();
    await share(page);
    const link = await linkField(page).inputValue();
    expect(link.replace(/^[^#]*/, "").length).toBeLessThanOrEqual(340);
    const friend = await context.newPage();
    await friend.goto(link);
    await expect(friend.getByText(/مرحلهٔ ۲ از/).first()).toBeAttached();
    expect(linkedDocument(friend)).toMatchObject({ price: "17000", strategy: { legs: STRADDLE.legs } });
  });
});

test.describe("with the system's share sheet", () => {
  async function shareWith(page: Page, system: Parameters<typeof mockShare>[0]): Promise<void> {
    await page.addInitScript(mockShare, system);
    await page.goto(openLink(STRADDLE));
    await share(page);
  }
  const message = { text: expect.stringMatching(/^فروش استرادل اهرم؛ .*\nhttp:\S+#\/build\?d=v1\w+$/) };

  test("one press gives it the picture, and the link inside the text", async ({ page }) => {
    await shareWith(page, {});
    await expect.poll(() => sent(page)).toEqual([{ ...message, pictures: ["image/png 1260"] }]);
    await expect(page.getByRole("dialog")).toHaveCount(0);
  });

  test("one that takes no files gets the text and the link", async ({ page }) => {
    await shareWith(page, { takesFiles: false });
    await expect.poll(() => sent(page)).toEqual([{ ...message, pictures: [] }]);
  });

  test("a cancel opens nothing, and a second try offers the other ways", async ({ page }) => {
    await shareWith(page, { outcomes: ["AbortError"] });
    await expect.poll(() => sent(page)).toHaveLength(1);
    await expect(page.getByRole("dialog")).toHaveCount(0);
    await share(page);
    await expect(linkField(page)).toBeVisible();
    expect(await sent(page)).toHaveLength(1);
  });

  test("when the press has gone stale, our sheet sends it all with a new one", async ({ page }) => {
    await shareWith(page, { outcomes: ["late", "DataError"] });
    await button(page, "برنامه‌های دیگر").click();
    await expect(page.getByText("مرورگر نتوانست آن را بفرستد")).toBeVisible();
    await button(page, "برنامه‌های دیگر").click();
    await expect
      .poll(async () => (await sent(page))[1])
      .toEqual({ ...message, pictures: ["image/png 1260"] });
  });
});

test("a crawler finds the preview image, which visitors never download", async ({ request, baseURL }) => {
  const html = await (await request.get("./")).text();
  const tags = Object.fromEntries(
    [...html.matchAll(/"((?:og|twitter):[\w:]+)" content="(.*?)"/g)].map(([, name, value]) => [name, value]),
  );
  expect(tags).toMatchObject({
    "og:title": "آزمایشگاه اختیار",
    "og:description": expect.stringContaining("اختیار معامله"),
    "og:locale": "fa_IR",
    "og:image": `${baseURL}preview.png`,
    "twitter:image": `${baseURL}preview.png`,
    "twitter:card": "summary_large_image",
  });
  const image = await (await request.get(tags["og:image"])).body();
  expect([image.readUInt32BE(16), image.readUInt32BE(20)]).toEqual([1200, 630]);
  expect(image.length).toBeLessThan(80_000);
  for (const list of ["sw.js", "files.json"])
    expect(await (await request.get(list)).text()).not.toContain("preview.png");
});
