import { BlackScholes } from "@uqee/black-scholes";
import { impliedVolatility, optionValue } from "../src/index.ts";
import { bench, race, report } from "./support/index.ts";

const COUNT = 10_000;

/** Inputs like a real board's: strikes within 30% of the price, up to half a year, volatility of 25–100%. */
const OPTIONS = Array.from({ length: COUNT }, (_, index) => {
  const share = (prime: number): number => ((index * prime) % 997) / 997;
  const type = index % 2 ? ("call" as const) : ("put" as const);
  return {
    type,
    spot: 16_570.5,
    strike: 16_570 * (0.7 + 0.6 * share(389)),
    years: 0.04 + 0.46 * share(601),
    rate: 0.3,
    yield: 0,
    vol: 0.25 + 0.75 * share(823),
  };
});
const QUOTES = OPTIONS.map((option) => {
  const { type, spot, strike, years, rate } = option;
  return { type, spot, strike, years, rate, yield: 0, price: optionValue(option) };
});

const perSecond = (times: Record<string, number>) =>
  Object.fromEntries(
    Object.entries(times).map(([name, ms]) => [`${name}, millions a second`, COUNT / ms / 1000]),
  );

bench("option prices", async () => {
  const peer = new BlackScholes({ sigmaToPricePrecision: "double" });
  const inputs = OPTIONS.map(({ type, spot, strike, years, rate, vol }) => ({
    type,
    underlying: spot,
    strike,
    time: years,
    rate,
    sigma: vol,
  }));
  const times = await race({
    ours: () => OPTIONS.reduce((sum, option) => sum + optionValue(option), 0),
    peer: () => inputs.reduce((sum, option) => sum + peer.option(option).price, 0),
  });
  const what = "prices a second, optionValue ÷ @uqee/black-scholes in double mode";
  report({ what, ratio: times.peer / times.ours, atLeast: 1, from: perSecond(times) });
});

bench("implied volatilities", async () => {
  const peer = new BlackScholes();
  const inputs = QUOTES.map(({ type, spot, strike, years, rate, price }) => ({
    type,
    underlying: spot,
    strike,
    time: years,
    rate,
    price,
  }));
  const times = await race({
    ours: () => QUOTES.reduce((sum, quote) => sum + impliedVolatility(quote), 0),
    peer: () => inputs.reduce((sum, quote) => sum + peer.sigma(quote), 0),
  });
  const what = "implied volatilities a second, ours ÷ @uqee/black-scholes by default";
  report({ what, ratio: times.peer / times.ours, atLeast: 2, from: perSecond(times) });
});
