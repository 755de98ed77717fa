import { discounted, type PricingInputs } from "./black-scholes.ts";
import { millsRatio, normalPdf } from "./normal.ts";
import { inTail, millsGap } from "./time-value.ts";

export interface QuoteInputs extends Omit<PricingInputs, "vol"> {
  price: number;
}

/** Why no volatility gives a price. */
export type NoVolatility = "expired" | "below-floor" | "above-ceiling";

const LOG_PEAK = Math.log(normalPdf(0));
const ROUNDING = 2 * Number.EPSILON;
const MAX_STEPS = 60;
/** Each step cubes the error, so one this small leaves none. */
const LAST_STEP = 1e-5;

/** Choi, Huh and Su's lower bound on the spread, through Winitzki's rough inverse of erf. */
function firstGuess(distance: number, ratio: number, share: number, rest: number): number {
  const scale = 2 * share + (ratio - 1);
  const odds = (share * (share + ratio)) / scale;
  const centred = (2 * share * share + (ratio - 1) * (2 * share - 1)) / scale;
  const log =
    Math.abs(centred) < 0.01 ? -centred * centred : Math.log((4 * odds * rest * (share + ratio - 1)) / scale);
  const shift = 4.33 + log / 2;
  const reach = -log / 0.147;
  const size = Math.sqrt((2 * reach) / (Math.sqrt(shift * shift + reach) + shift));
  const root = Math.sqrt(size * size + 2 * distance);
  return centred < 0 ? (2 * distance) / (root + size) : root + size;
}

/** Halley's method on the logarithm of the time value's share, or of the `rest` once the share passes a half. */
function solveSpread(ratio: number, share: number, rest: number): number {
  const distance = Math.log(ratio);
  const rising = share <= 0.5;
  const target = Math.log(rising ? share : rest);
  let spread = firstGuess(distance, ratio, share, rest);
  if (!(spread > 0 && spread < Infinity)) spread = distance === 0 ? share : Math.sqrt(2 * distance);
  let low = 0;
  let high = Infinity;
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    const middle = distance / spread;
    const half = spread / 2;
    const z = middle - half;
    const tail = inTail(middle, half);
    // `scaled` is the figure being matched over the density at z, which is also its slope.
    let scaled = tail ? millsGap(middle, half) : millsRatio(-z) + millsRatio(half + middle);
    if (tail !== rising) scaled = 1 / normalPdf(z) - scaled;
    const miss = LOG_PEAK - 0.5 * z * z + Math.log(scaled) - target;
    const newton = rising ? -miss * scaled : miss * scaled;
    const bend = (z * (middle + half)) / spread - (rising ? 1 : -1) / scaled;
    const step = newton / Math.max(1 + 0.5 * newton * bend, 0.5);
    if (Math.abs(step) <= LAST_STEP * spread) return spread + step;
    if (miss < 0 === rising) low = spread;
    else high = spread;
    spread += step;
    if (!(spread > low && spread < high)) spread = high === Infinity ? 2 * low : (low + high) / 2;
  }
  return spread;
}

/** A price on the floor itself, to within rounding, fits every small volatility and so determines none. */
export function volatilityOrReason(inputs: QuoteInputs): number | NoVolatility {
  const { years, price } = inputs;
  if (!(years > 0)) return "expired";
  const asset = discounted(inputs.spot, inputs.yield, years);
  const cash = discounted(inputs.strike, inputs.rate, years);
  const ceiling = inputs.type === "call" ? asset : cash;
  const smaller = Math.min(asset, cash);
  const floor = ceiling - smaller;
  const share = (price - floor) / smaller;
  if (!(price < ceiling)) return "above-ceiling";
  if (!(share > 0) || (floor > 0 && price - floor <= ROUNDING * ceiling)) return "below-floor";
  return solveSpread(Math.max(asset, cash) / smaller, share, (ceiling - price) / smaller) / Math.sqrt(years);
}

/** The volatility at which a European option is worth `price`, or `null` where there is none. */
export function solveVolatility(inputs: QuoteInputs): number | null {
  const found = volatilityOrReason(inputs);
  return typeof found === "number" ? found : null;
}
