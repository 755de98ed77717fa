import { seededRandom } from "../../src/engine/core/index.ts";
import type { ExpiryInput } from "../../src/index.ts";

const OPEN_PER_ACCOUNT = 520;
const SERIES = [
  { id: "C400", type: "call", strike: "400" },
  { id: "C500", type: "call", strike: "500" },
  { id: "P600", type: "put", strike: "600" },
  { id: "P700", type: "put", strike: "700" },
] as const;

/**
 * A market with 520 × `scale` contracts open for each account. Half the accounts buy and half write; holders
 * sell on, writers buy back, and both close at once. Some ask for cash, some forget, and some lack the funds.
 */
export function market(accounts: number, scale: number, allocation: ExpiryInput["allocation"]): ExpiryInput {
  const random = seededRandom(accounts);
  const upTo = (most: number): number => 1 + Math.floor(random() * most);
  const pairs = accounts / 2;
  const opening: ExpiryInput["trades"] = [];
  const later: ExpiryInput["trades"] = [];
  const requests: NonNullable<ExpiryInput["requests"]> = [];
  for (let pair = 0; pair < pairs; pair++) {
    const series = SERIES[pair % SERIES.length].id;
    const peer = (): number => (pair + SERIES.length * upTo(pairs / SERIES.length - 1)) % pairs;
    const [buyer, seller] = [`b${pair}`, `w${pair}`];
    const [first, closed] = [200 + upTo(OPEN_PER_ACCOUNT), upTo(100)];
    opening.push(
      { series, buyer, seller, count: first * scale },
      { series, buyer, seller: `w${peer()}`, count: (2 * OPEN_PER_ACCOUNT - first) * scale },
      { series, buyer, seller, count: (closed + 600) * scale },
    );
    later.push(
      { series, buyer: `b${peer()}`, seller: buyer, count: upTo(200) * scale },
      { series, buyer: seller, seller: `w${peer()}`, count: upTo(200) * scale },
      { series, buyer: seller, seller: buyer, count: (closed + 600) * scale },
    );
    const settlement = (["physical", "physical", "cash-then-physical", "cash", undefined] as const)[pair % 5];
    if (settlement) requests.push({ account: buyer, series, settlement });
    if (pair % 3 === 0) requests.push({ account: seller, series, settlement: "cash-then-physical" });
  }
  const party = (id: string): ExpiryInput["accounts"][number] =>
    random() < 0.2 ? { id, cash: String(upTo(5e8) * scale), shares: upTo(1e6) * scale } : { id };
  return {
    kind: "expiry",
    version: 1,
    rulebook: "tse-1403",
    underlying: { price: "560", cashDayPrice: "550" },
    allocation,
    fees: true,
    series: [...SERIES],
    accounts: Array.from({ length: accounts }, (_, index) => party(`${index % 2 ? "w" : "b"}${index >> 1}`)),
    trades: opening.concat(later),
    requests,
  };
}
