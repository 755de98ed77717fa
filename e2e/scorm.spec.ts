import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Locator, Page } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { questionsOf } from "../src/course/assignments/assignment.ts";
import { readAssignment } from "../src/course/assignments/format.ts";
import { readProgress } from "../src/course/progress/format.ts";
import { packDocument, unpackDocument } from "../src/formats/documents/link.ts";
import { answer, button, dealt, saved } from "./support/answering.ts";
import { expect, serveFiles, test } from "./support/index.ts";

const RUNTIME = readFileSync(createRequire(import.meta.url).resolve("scorm-again/scorm12"));
const LMS_PAGE =
  '<!doctype html><script src="runtime.js"></script><iframe width="900" height="700"></iframe>';
const ASSIGNMENT = readAssignment({
  kind: "assignment",
  version: 1,
  title: "<آزمون> & یک",
  kinds: ["moneyness", "profit"],
  count: 3,
  passMark: 60,
});

interface Cmi {
  suspend_data?: string;
  core: {
    student_id: string;
    student_name?: string;
    lesson_status?: string;
    exit?: string;
    score?: { raw: string };
  };
}

/** Exports a package and serves it unzipped, in a folder of an LMS that knows only the zip. */
async function hosted(page: Page, control: string, allow: (url: string) => void) {
  await page.goto(`./#/learn/teachers?d=${packDocument(ASSIGNMENT)}`);
  const zip = unzipSync((await saved(button(page, control))).buffer);
  const manifest = await page.evaluate((xml) => {
    const parsed = new DOMParser().parseFromString(xml, "application/xml");
    const all = (name: string) => [...parsed.getElementsByTagName(name)];
    return {
      title: all("title")[0]?.textContent,
      start: all("resource")[0]?.getAttribute("href"),
      files: all("file").map((file) => file.getAttribute("href")),
    };
  }, strFromU8(zip["imsmanifest.xml"]));
  expect([...manifest.files, "imsmanifest.xml"].sort()).toEqual(Object.keys(zip).sort());
  const files = Object.fromEntries(Object.entries(zip).map(([path, bytes]) => [`/content/7/${path}`, bytes]));
  const server = await serveFiles({ ...files, "/": LMS_PAGE, "/runtime.js": RUNTIME });
  allow(server.url);

  /** A visit: with an LMS that holds `cmi`, or with none. */
  async function launch(cmi?: Cmi): Promise<Locator> {
    await page.goto(server.url);
    await page.evaluate(`{
      const cmi = ${JSON.stringify(cmi)};
      if (cmi) {
        window.API = new Scorm12API({ logLevel: 4 });
        API.loadFromJSON({ cmi });
      }
      document.querySelector("iframe").src = "content/7/${manifest.start}";
    }`);
    return page.frameLocator("iframe").locator("body");
  }
  return { title: manifest.title, launch, close: server.close };
}

function held(page: Page): Promise<Cmi> {
  return page.evaluate("JSON.parse(API.renderCMIToJSONString()).cmi");
}

/** Leaves the course, which must then have finished its session. Gives what an LMS would keep for the next. */
async function leave(page: Page): Promise<Cmi> {
  await page.evaluate('document.querySelector("iframe").src = "about:blank"');
  await page.waitForFunction("API.isTerminated()");
  return held(page);
}

test("an assignment's package reports, is left, and resumes from the LMS alone", async ({ page, guard }) => {
  const lms = await hosted(page, "بستهٔ اسکورم", guard.allowOrigin);
  expect(lms.title).toBe(ASSIGNMENT.title);
  let course = await lms.launch({ core: { student_id: "1", student_name: "احمدی, سارا" } });
  await expect(course.getByRole("textbox")).toHaveValue("سارا احمدی");
  await button(course, "شروع پرسش‌ها").click();
  const { seed } = readProgress(unpackDocument((await held(page)).suspend_data ?? "")).sittings[0];
  const [first, second] = questionsOf(ASSIGNMENT, { seed, version: 2 }).map(dealt);
  await answer(course, first, first.right);
  const left = await leave(page);
  expect(left.core).toMatchObject({ lesson_status: "incomplete", exit: "suspend", score: { raw: "" } });

  course = await lms.launch({ core: { student_id: "2" } });
  await expect(button(course, "شروع پرسش‌ها")).toBeVisible();

  await page.evaluate(() => localStorage.clear());
  course = await lms.launch(left);
  await button(course, "ادامه (۱ از ۳ پاسخ)").click();
  await answer(course, second, second.right);
  for (const name of ["بعدی", "رد شدن از پرسش", "بعدی", "پایان و دیدن نتیجه"])
    await button(course, name).click();
  const finished = await leave(page);
  expect(finished.core).toMatchObject({ lesson_status: "passed", score: { raw: "66" } });
  expect(finished.suspend_data).toMatch(/^[\w-]{1,4096}$/);

  const later = packDocument({ kind: "progress", version: 99 });
  course = await lms.launch({ ...finished, suspend_data: later });
  await expect(course.getByRole("alert")).toContainText("آن را تغییر نداده‌ایم");
  await button(course, "شروع پرسش‌ها").click();
  expect(await leave(page)).toMatchObject({ suspend_data: later, core: { lesson_status: "passed" } });
  lms.close();
});

test("the course's package works with no LMS or a failing one, and catches up later", async ({
  page,
  guard,
}) => {
  const lms = await hosted(page, "بستهٔ اسکورم کل دوره", guard.allowOrigin);
  let course = await lms.launch();
  await expect(course.getByText("سامانهٔ آموزشی پیدا نشد")).toBeVisible();

  course = await lms.launch({ core: { student_id: "1" } });
  await course
    .getByRole("link", { name: /^آزمون پایانی/ })
    .first()
    .click();
  await page.evaluate('API.LMSSetValue = () => { throw new Error("down"); }; 0');
  await button(course, "شروع آزمون").click();
  await button(course, "رد شدن از پرسش").click();
  await expect(course.getByText("سامانهٔ آموزشی پاسخ نمی‌دهد")).toBeVisible();

  course = await lms.launch(await leave(page));
  await course
    .getByRole("link", { name: /^آزمون پایانی/ })
    .first()
    .click();
  await expect(course.getByText("۲ از ۲۲")).toBeVisible();
  const caughtUp = await leave(page);
  await page.evaluate(() => localStorage.clear());
  course = await lms.launch(caughtUp);
  await expect(course.getByText("۲ از ۲۲")).toBeVisible();
  lms.close();
});
