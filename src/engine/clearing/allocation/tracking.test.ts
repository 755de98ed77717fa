import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyTrades, trades } from "../testing/scenarios.ts";
import { trackContracts } from "./tracking.ts";
import { trailOf } from "./trail.ts";

/** The rule read literally, one contract at a time. Gives each holder's writers, oldest contract first. */
function oneByOne(allTrades) {
  const [held, owed] = [new Map(), new Map()];
  const queue = (queues, id) => queues.get(id) ?? queues.set(id, []).get(id);
  for (const { buyer, seller, count } of allTrades) {
    for (let done = 0; done < count; done++) {
      const [long, short] = [queue(held, seller).shift(), queue(owed, buyer).shift()];
      const newLong = short ? short.other : {};
      const newShort = long ? long.other : {};
      if (long && short) {
        Object.assign(newLong, { other: newShort });
        Object.assign(newShort, { other: newLong });
      } else if (long) queue(held, buyer).push(long);
      else if (short) queue(owed, seller).push(Object.assign(short, { writer: seller }));
      else {
        queue(held, buyer).push(Object.assign(newLong, { other: newShort }));
        queue(owed, seller).push(Object.assign(newShort, { other: newLong, writer: seller }));
      }
    }
  }
  return [...held].map(([holder, longs]) => [holder, longs.map(({ other }) => other.writer)]);
}

const writersOf = (pairs, holder) =>
  pairs.get(holder).flatMap((pair) => (pair.holder === holder ? Array(pair.count).fill(pair.writer) : []));

describe("tracking", () => {
  it("agrees with following the contracts one by one", () => {
    fc.assert(
      fc.property(anyTrades(undefined, 40), (allTrades) => {
        const pairs = trackContracts(allTrades);
        const expected = oneByOne(allTrades);
        expect(expected.map(([holder]) => [holder, writersOf(pairs, holder)])).toEqual(expected);
      }),
      { numRuns: 1500 },
    );
  });

  it.each([7, 8, 9, 1000])("agrees too where a few contracts circle through a mutual lot of %i", (count) => {
    const allTrades = trades(`H<V:1 G<V:2 U<V:${count} U<W:2 U<Z:1 V<U:${count + 3}`);
    const pairs = trackContracts(allTrades);
    for (const [holder, writers] of oneByOne(allTrades)) expect(writersOf(pairs, holder)).toEqual(writers);
  });

  it("skips the circling, so that a billion contracts close at once", () => {
    const pairs = trackContracts(trades("H<V:1 U<V:1000000000 V<U:1000000000"));
    expect(pairs.get("H")).toMatchObject([{ holder: "H", writer: "V", count: 1 }]);
  });

  it("finds the same writer by walking back through the trades", () => {
    fc.assert(
      fc.property(anyTrades(), (allTrades) => {
        for (const [holder, writers] of oneByOne(allTrades)) {
          const found = writers.map(
            (writer, rank) => trailOf(allTrades, holder, rank)?.at(-1).seller ?? writer,
          );
          expect(found).toEqual(writers);
        }
      }),
    );
    expect(trailOf(trades("A<X:4 B<Y:3 B<Z:3 C<B:5"), "C", 3).map(({ index }) => index)).toEqual([3, 2]);
  });
});
