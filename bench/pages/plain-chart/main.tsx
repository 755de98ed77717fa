import "../bare/font.css";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { Area, CartesianGrid, ComposedChart, Line, ReferenceLine, XAxis, YAxis } from "recharts";
import {
  dayCurve,
  expiryCurve,
  instrumentCurve,
  priceWindow,
  samplePrices,
} from "../../../src/engine/analysis/index.ts";
import { marginCurve } from "../../../src/engine/margin/index.ts";
import { openContracts } from "../../../src/engine/portfolio/index.ts";
import { betweenStrikes, strikeGroups } from "../../../src/engine/strategies/index.ts";
import { decodeDocument } from "../../../src/formats/documents/link.ts";
import { readStrategy } from "../../../src/formats/documents/strategy.ts";

// The usual way to use recharts: new data in, the whole chart out. It has the builder's engine, curves
// and sample counts, and the labels that the builder keeps during a drag. It has no sentence or
// headline figures to bring up to date, which favours this side.

const query = new URLSearchParams(location.hash.slice(1));
const held = readStrategy(decodeDocument(query.get("doc")));
const spot = Number(held.market.price);
const range = priceWindow(held.book, held.market);
const { format } = new Intl.NumberFormat("fa-IR", { notation: "compact" });
const still = { dot: false, isAnimationActive: false };

function Frame({ title, data, height, children }) {
  return (
    <ComposedChart width={358} height={height} data={data}>
      <CartesianGrid vertical={false} />
      <XAxis type="number" dataKey="price" domain={[range.min, range.max]} tickFormatter={format} />
      <YAxis label={{ value: title, position: "top" }} tickFormatter={format} />
      {children}
    </ComposedChart>
  );
}

function Charts({ strategy: { book, market } }) {
  const [atExpiry, today] = [expiryCurve(book, market), dayCurve(book, market, { on: market.date })];
  const legs = query.has("legs")
    ? book.trades.map(({ instrument }) => instrumentCurve(book, market, instrument))
    : [];
  const results = samplePrices(book, market, range, 72).map((price) => ({
    price,
    gain: Math.max(atExpiry(price), 0),
    loss: Math.min(atExpiry(price), 0),
    today: today(price),
    ...legs.map((leg) => leg(price)),
  }));
  const margin = marginCurve(book, market);
  const margins = samplePrices(book, market, range, 120).map((price) => ({ price, ...margin(price) }));
  return (
    <>
      <Frame title="سود و زیان (ریال)" data={results} height={264}>
        <ReferenceLine x={spot} label={`قیمت فعلی ${format(spot)}`} />
        <Area {...still} dataKey="gain" />
        <Area {...still} dataKey="loss" />
        <Line {...still} dataKey="today" />
        {legs.map((_, index) => (
          <Line {...still} key={index} dataKey={String(index)} />
        ))}
        <ReferenceLine y={0} />
        {openContracts(book, market).map(({ strike }, index) => (
          <ReferenceLine key={index} x={Number(strike)} label={format(Math.round(strike))} />
        ))}
      </Frame>
      <Frame title="وجه تضمین (ریال)" data={margins} height={160}>
        <ReferenceLine x={spot} />
        <Area {...still} dataKey="required" />
        <Line {...still} dataKey="initial" />
        <Line {...still} dataKey="minimum" />
      </Frame>
    </>
  );
}

const root = createRoot(document.getElementById("root"));
const [group] = strikeGroups(held);
const strike = Number(held.book.trades[group[0]].instrument.strike);

/** `sway` runs from -1 to 1. */
window.dragTo = (sway) =>
  flushSync(() => root.render(<Charts strategy={betweenStrikes(held, group, strike * (1 + sway / 5))} />));
window.dragTo(0);
