import { describe, expect, test } from "vitest";

const files = import.meta.glob("./*/lessons/*.json", { eager: true, import: "default" });

/** About as wide as it is drawn: a figure counts as a short amount, and marks take no room. */
const width = ({ label }) =>
  label.replace(/\{\{.*?\}\}/g, "1,000 rial").replace(/[\p{Mn}\p{Cf}]/gu, "").length;

describe.each(["fa", "en"])("the lessons' choices in %s", (language) => {
  const questions = Object.entries(files)
    .filter(([path]) => path.startsWith(`./${language}/`))
    .flatMap(([path, { steps }]) =>
      Object.entries(steps).flatMap(([step, text]) =>
        ["predictions", "reasons"]
          .filter((part) => text[part])
          .map((part) => {
            const { right, ...wrong } = text[part];
            const rival = Math.max(...Object.values(wrong).map(width));
            return { name: `${path} ${step} ${part}`, lead: width(right) / rival };
          }),
      ),
    );

  test("never give the right one away by its length", () => {
    expect(questions.filter(({ lead }) => lead > 1.3).map(({ name }) => name)).toEqual([]);
  });

  test("reward picking the longest no more than guessing", () => {
    expect(questions.filter(({ lead }) => lead > 1).length).toBeLessThan(questions.length / 3);
  });
});
