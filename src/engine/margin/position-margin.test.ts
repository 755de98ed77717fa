import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readStrategy } from "../../formats/documents/strategy.ts";
import en from "../../locales/en/terms/margin.json";
import fa from "../../locales/fa/terms/margin.json";
import margins from "../../testing/cases/margins.json";
import cases from "../../testing/cases/strategies.json";
import { type Calculation, dec } from "../core/index.ts";
import { openOptions, positionsOf } from "../portfolio/index.ts";
import { bookMargin, positionMargin, ungroupedMargin } from "./position-margin.ts";
import { anyPosition, long, parts, position, shares, short } from "./testing/positions.ts";

const figures = (strategy) => {
  const { initial, required, minimum } = bookMargin(...parts(strategy));
  return { initial: initial.value, required: required.value, minimum: minimum.value };
};
const groupsOf = ({ book, market }) => bookMargin(book, market).groups;
const flat = (term: Calculation): Calculation[] => [term, ...(term.terms ?? []).flatMap(flat)];

describe("worked cases", () => {
  it.each([...cases, ...margins].filter((worked) => worked.expect.margin))(
    "$name",
    ({ document, expect: { margin } }) => {
      expect(figures(readStrategy(document))).toMatchObject(margin);
    },
  );
});

// At a price of 3,000 under tse-1405, one contract's initial margin is 600,000, less 1,000 for each
// rial out of the money, and never under 300,000.
describe("offsets", () => {
  const at3000 = (...legs) => figures(position("tse-1405", 3000, legs));

  it("covers the call that needs the most", () => {
    const margin = at3000(short("call", 3200, 90), short("call", 2800, 320), shares(1999));
    expect(margin).toMatchObject({ initial: "410000", required: "500000" });
  });

  it("covers with the shares held net, and never a put", () => {
    expect(at3000(short("call", 3000, 190), shares(1000), shares(1, "short")).required).toBe("800000");
    expect(at3000(short("put", 3000, 120), shares(1000)).required).toBe("730000");
  });

  it("lets shares too few for one size cover a smaller one", () => {
    const margin = at3000(short("call", 2800, 320, { size: 2000 }), short("call", 3000, 190), shares(1500));
    expect(margin).toMatchObject({ initial: "1210000", required: "1850000" });
  });

  it("caps initial and required margin apart", () => {
    const margin = at3000(short("call", 3000, 190), long("call", 3700, 10));
    expect(margin).toMatchObject({ initial: "610000", required: "700000" });
  });

  it("caps a spread of one rial at one rial a share", () => {
    expect(at3000(short("call", 3000, 190), long("call", 3001, 190)).required).toBe("1000");
  });

  it("takes the higher put for the better one", () => {
    expect(at3000(short("put", 2800, 50), long("put", 3000, 120)).required).toBe("0");
    expect(at3000(short("put", 3000, 120), long("put", 2800, 50)).required).toBe("200000");
  });

  it("asks nothing of a long butterfly", () => {
    const legs = [long("call", 3200, 90), short("call", 3000, 190, { count: 2 }), long("call", 2800, 320)];
    expect(at3000(...legs).required).toBe("0");
  });

  it.each([{ size: 1001 }, { expiry: "1403/11/24" }])("does not pair across %o", (other) => {
    expect(at3000(short("call", 3000, 190), long("call", 2800, 320, other)).required).toBe("800000");
    expect(at3000(short("call", 3000, 190), short("put", 2000, 0, other)).initial).not.toBe("610000");
  });

  it("gives a straddle the initial margin of the leg whose required margin is larger", () => {
    const margin = at3000(short("call", 3000, 100), short("put", 2900, 250));
    expect(margin).toMatchObject({ initial: "510000", required: "860000" });
  });

  it("makes no group of legs that cannot pair", () => {
    const legs = [short("call", 3000, 190), long("call", 2800, 320, { size: 1001 }), shares(999)];
    expect(groupsOf(position("tse-1405", 3000, legs))).toMatchObject([{ kind: "uncovered", count: 1 }]);
  });

  it("finds the least of the ways to group, and says what each group saves", () => {
    const calls = short("call", 3000, 190, { count: 3 });
    const legs = [short("put", 3000, 120, { count: 2 }), long("call", 3200, 90), calls, shares(1000)];
    // Alone, a call needs 800,000 and a put 730,000. A straddle saves 610,000, and the spread only 600,000.
    const margin = bookMargin(...parts(position("tse-1405", 3000, legs)));
    expect(
      margin.groups.map(({ kind, count, required, saving }) => [kind, count, required.value, saving.value]),
    ).toEqual([
      ["covered-call", 1, "0", "800000"],
      ["straddle", 2, "1840000", "1220000"],
    ]);
    expect(ungroupedMargin(margin)).toBe("3860000");
  });

  it("gives the real account's 207 short puts their 281,520,000", () => {
    expect(figures(position("tse-1405", 27_560, [short("put", 13_000, 50, { count: 207 })])).required).toBe(
      "281520000",
    );
  });

  it("grants no spread before 1405, and nothing on futures", () => {
    const spread = [short("call", 3000, 190), long("call", 2800, 320)];
    expect(figures(position("tse-1403", 3000, spread)).required).toBe("800000");
    const covered = [short("call", 410_000, 1_500_000), shares(100)];
    expect(figures(position("ime-saffron-1401", 410_000, covered)).required).toBe("9700000");
  });
});

describe("any position", () => {
  it("has each written contract in one group", () => {
    fc.assert(
      fc.property(anyPosition, (strategy) => {
        const written = openOptions(...parts(strategy)).filter(({ count }) => count < 0);
        const grouped = groupsOf(strategy).map(({ written, count }) => count * written.length);
        expect(grouped).not.toContain(0);
        expect(grouped.reduce((a, b) => a + b, 0)).toBe(written.reduce((sum, { count }) => sum - count, 0));
      }),
    );
  });

  it("never needs more than its legs alone", () => {
    fc.assert(
      fc.property(anyPosition, (strategy) => {
        const { market } = strategy;
        const alone = positionsOf(...parts(strategy)).map((held) =>
          Number(positionMargin([held], market).required.value),
        );
        const { required, minimum } = figures(strategy);
        expect(Number(required)).toBeLessThanOrEqual(alone.reduce((a, b) => a + b, 0) + 1e-6);
        expect(dec(minimum).times(10).eq(dec(required).times(7))).toBe(true);
      }),
    );
  });

  it("explains itself in both languages", () => {
    fc.assert(
      fc.property(anyPosition, (strategy) => {
        const { initial, minimum, groups } = bookMargin(...parts(strategy));
        for (const { key } of [initial, minimum, ...groups.map(({ saving }) => saving)].flatMap(flat)) {
          expect(fa).toHaveProperty(key);
          expect(en).toHaveProperty(key);
        }
      }),
    );
  });
});

it("names the branch that won, with its mark", () => {
  const terms = flat(bookMargin(...parts(position("tse-1403", 480, [short("call", 700, 1)]))).initial);
  const perUnit = terms.find(({ key }) => key === "margin.perUnit");
  expect(perUnit.terms[perUnit.winner]).toMatchObject({
    key: "margin.strikeFloor",
    value: "70",
    provenance: { confidence: "U" },
  });
});

it("marks each total with its own rule, and says why a figure is nothing", () => {
  const { initial, required, minimum } = bookMargin(
    ...parts(position("tse-1403", 480, [short("call", 700, 1)])),
  );
  expect([initial, required, minimum].map(({ provenance }) => provenance.confidence)).toEqual([
    "N",
    "B",
    "N",
  ]);
  const reason = (...legs) => flat(bookMargin(...parts(position("tse-1405", 3000, legs))).required).at(-1);
  const call = short("call", 3000, 190);
  expect([
    reason(long("call", 3000, 190)),
    reason(call, shares(1000)),
    reason(call, long("call", 2800, 320)),
    reason(call, long("call", 3000, 190)),
  ]).toMatchObject([
    { key: "margin.nothingWritten", value: "0" },
    { key: "margin.sharesBlocked", value: "0" },
    { key: "margin.betterStrike", value: "0" },
    { key: "margin.nothingWritten", value: "0" },
  ]);
});

it.each([
  ["tse-1403", "1000 shares"],
  ["ime-saffron-1401", "100 units"],
])("gives a contract's size under %s as %s", (rulebook, size) => {
  const terms = flat(bookMargin(...parts(position(rulebook, 480, [short("call", 500, 30)]))).initial);
  expect(
    terms.filter(({ key }) => key === "margin.size").map(({ value, unit }) => `${value} ${unit}`),
  ).toEqual([size]);
});

it("covers the same call after it is bought back and written again", () => {
  // The shares cover the later call, which needs more. That leaves the first: 610,000 and its close.
  const legs = [short("call", 3000, 190), short("call", 3000, 300, { expiry: "1403/11/24" }), shares(1000)];
  const again = [...legs, long("call", 3000, 190), short("call", 3000, 190)];
  for (const held of [legs, again]) expect(figures(position("tse-1403", 3000, held)).required).toBe("800000");
});

// Rows of IME's board of 1405/05/20.
it.each([
  ["JZMO05C48", "ime-funds-1405", "call", 48_000, 10, 69_988, 21_553, "140000", "359856"],
  ["JZMO05P48", "ime-funds-1405", "put", 48_000, 10, 69_988, 100, "48100", "49000"],
  ["KAAZ05C210", "ime-funds-1405", "call", 210_000, 10, 180_464, 18_392, "210100", "393920"],
  ["SLSH05P350", "ime-bars-1405", "put", 3_500_000, 1, 4_134_944, 83_149, "360000", "433149"],
])("%s has the exchange's own margin", (_, rulebook, type, strike, size, price, close, initial, required) => {
  expect(figures(position(rulebook, price, [short(type, strike, close, { size })]))).toMatchObject({
    initial,
    required,
  });
});
