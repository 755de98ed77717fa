// The rules of tse-1405 written out again in whole numbers, with every grouping tried contract by contract.

function alone({ type, strike, size, premium }, price) {
  const out = Math.max(type === "call" ? strike - price : price - strike, 0);
  const tenths = Math.max(2 * price - 10 * out, type === "call" ? price : strike) * size;
  const initial = (Math.floor(tenths / 100_000) + 1) * 10_000;
  return { initial, required: initial + premium * size };
}

const FREE = { initial: 0, required: 0 };

/** Each group that one contract of `leg` can be in: its margin, the other legs that it takes, and any shares. */
function groupsWith(leg, legs, price) {
  const own = alone(leg, price);
  const alike = legs.filter(({ size, expiry }) => size === leg.size && expiry === leg.expiry);
  const bought = alike.filter(({ side, type }) => side === "long" && type === leg.type);
  const groups = [[own, [], 0]];
  if (leg.type === "call") groups.push([FREE, [], leg.size]);
  for (const long of bought) {
    const gap = Math.max((long.strike - leg.strike) * (leg.type === "call" ? 1 : -1), 0) * leg.size;
    groups.push([{ initial: Math.min(gap, own.initial), required: gap }, [long], 0]);
    const wing = bought.find(({ strike }) => strike > long.strike && strike + long.strike === 2 * leg.strike);
    if (wing) groups.push([FREE, [leg, long, wing], 0]);
  }
  for (const other of alike.filter(({ side, type }) => side === "short" && type !== leg.type)) {
    const [call, put] = leg.type === "call" ? [leg, other] : [other, leg];
    if (put.strike > call.strike) continue;
    const [larger, smaller] =
      alone(call, price).required >= alone(put, price).required ? [call, put] : [put, call];
    const { initial, required } = alone(larger, price);
    groups.push([{ initial, required: required + smaller.premium * smaller.size }, [other], 0]);
  }
  return groups;
}

/** The least margin of legs in different series, beside some shares. */
export function bruteForceMargin(legs, shares, price) {
  const known = new Map();
  function least(counts, held) {
    const at = legs.findIndex(({ side }, index) => side === "short" && counts[index] > 0);
    if (at < 0) return FREE;
    const key = `${counts} ${held}`;
    if (known.has(key)) return known.get(key);
    const totals = groupsWith(legs[at], legs, price).flatMap(([margin, others, blocked]) => {
      const left = [...counts];
      for (const leg of [legs[at], ...others]) left[legs.indexOf(leg)]--;
      if (blocked > held || left.some((count) => count < 0)) return [];
      const rest = least(left, held - blocked);
      return { initial: margin.initial + rest.initial, required: margin.required + rest.required };
    });
    known.set(key, totals.sort((a, b) => a.required - b.required || a.initial - b.initial)[0]);
    return known.get(key);
  }
  return least(
    legs.map(({ count }) => count),
    shares,
  );
}
