import { discounted, europeanValue, type PricingInputs } from "./black-scholes.ts";

/** Of the coarser of two trees. The finer has four times as many, so that every other rung is shared. */
const STEPS = 2000;
/** Paths that stray further than this many standard deviations weigh less than 1e-10, and are left out. */
const REACH = 6.5;

/** A call is the put with spot and strike, and rate and yield, exchanged. A put's payoff is bounded. */
function asPut(inputs: PricingInputs): PricingInputs {
  if (inputs.type === "put") return inputs;
  const { spot, strike, rate } = inputs;
  return { ...inputs, type: "put", spot: strike, strike: spot, rate: inputs.yield, yield: rate };
}

/** Whether exercising early can ever beat waiting. Where it cannot, the option is a European one. */
export function mayExerciseEarly(inputs: PricingInputs): boolean {
  const put = asPut(inputs);
  return put.years > 0 && (put.rate > 0 || put.yield < put.rate);
}

/** With no volatility the path is known: exercise now, at expiry, or at the one turning point between. */
function certainValue(put: PricingInputs): number {
  const turn = Math.log((put.yield * put.spot) / (put.rate * put.strike)) / (put.yield - put.rate);
  const moments = turn > 0 && turn < put.years ? [0, turn, put.years] : [0, put.years];
  return Math.max(...moments.map((years) => europeanValue({ ...put, years })));
}

/** A binomial tree with even odds, centred on the forward, whose last step is Black–Scholes. */
function treeValue(put: PricingInputs, steps: number): number {
  const interval = put.years / steps;
  const jump = put.vol * Math.sqrt(interval);
  const drift = (put.rate - put.yield) * interval - Math.log(Math.cosh(jump));
  const weight = discounted(0.5, put.rate, interval);
  const rung = Math.exp(2 * jump);
  const band = Math.ceil((REACH * Math.sqrt(steps)) / 2);
  const values = new Float64Array(steps + 1);
  for (let step = steps - 1; step >= 0; step--) {
    const first = Math.max((step >> 1) - band, 0);
    const last = Math.min((step >> 1) + band, step);
    let spot = put.spot * Math.exp(drift * step + jump * (2 * first - step));
    for (let node = first; node <= last; node++, spot *= rung) {
      const held =
        step === steps - 1
          ? europeanValue({ ...put, spot, years: interval })
          : weight * ((values[node] as number) + (values[node + 1] as number));
      values[node] = Math.max(put.strike - spot, held);
    }
    // A node just outside the band takes its neighbour's value.
    if (first > 0) values[first - 1] = values[first] as number;
    values[last + 1] = values[last] as number;
  }
  return values[0] as number;
}

/** Per unit of the underlying. The tree's error falls as 1 / steps, so two trees extrapolate it away. */
export function americanValue(inputs: PricingInputs): number {
  const european = europeanValue(inputs);
  if (!mayExerciseEarly(inputs)) return european;
  const put = asPut(inputs);
  if (put.vol === 0 || put.spot === 0 || put.strike === 0) return certainValue(put);
  const extrapolated = (4 * treeValue(put, 4 * STEPS) - treeValue(put, STEPS)) / 3;
  return Math.max(extrapolated, european, put.strike - put.spot);
}

/** The log-distance between neighbouring nodes. A spot moved by this much meets the same tree error. */
export function rungOf({ vol, years }: PricingInputs): number {
  return 2 * vol * Math.sqrt(years / STEPS);
}
