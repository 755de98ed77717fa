import { ArrowUpDown, Wallet } from "lucide-react";
import { lazy, type ReactNode, Suspense } from "react";
import { useTranslation } from "react-i18next";
import { dec } from "../../../engine/core/index.ts";
import { isPricedPerGram } from "../../../engine/instruments/index.ts";
import { isOption, type Trade, type TradeResult, tradeResults } from "../../../engine/portfolio/index.ts";
import { asHeld, reversed } from "../../../engine/strategies/index.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { WhyButton } from "../../../ui/explanation/figure.tsx";
import { Note } from "../../../ui/layout/layout.tsx";
import { Loading } from "../../../ui/layout/loading.tsx";
import { Money } from "../../../ui/money.tsx";
import { useBuilder, useView } from "../builder.ts";
import { analysisOf } from "../strategy-analysis.ts";
import { AddLeg } from "./add-leg.tsx";
import { LegCautions } from "./leg-cautions.tsx";
import { LegColumns, LegRow } from "./leg-row.tsx";
import styles from "./legs.module.css";

const LegEditor = lazy(async () => ({ default: (await import("./leg-editor.tsx")).LegEditor }));
const HoldingFields = lazy(async () => ({
  default: (await import("../holding/holding-fields.tsx")).HoldingFields,
}));

/** What one contract is, where all of them are the same size. */
function SizeNote(): ReactNode {
  const { t } = useTranslation("build");
  const {
    book,
    market: { rules },
  } = useBuilder().strategy;
  const [size, ...others] = new Set(book.trades.filter(isOption).map(({ instrument }) => instrument.size));
  if (!size || others.length > 0) return null;
  return (
    <Note className={styles.size}>
      {t(`legs.sizeNote.${isPricedPerGram(rules) ? "grams" : rules.underlying.sizeUnit}`, { size })}
    </Note>
  );
}

function NetCost(): ReactNode {
  const { t } = useTranslation("build");
  const { strategy, held, readOnly, tryEdit } = useBuilder();
  const { cost } = analysisOf(strategy).analysis;
  const label = t(dec(cost.value).lt(0) ? "legs.netReceived" : "legs.netPaid");
  return (
    <div className={styles.net}>
      <span>{label}</span>
      <strong>
        <Money value={dec(cost.value).abs()} />
      </strong>
      <WhyButton name={label} terms={[cost]} />
      {!held && !readOnly && (
        <Button
          variant="quiet"
          icon={ArrowUpDown}
          className="screen-only"
          onClick={() => tryEdit(() => reversed(strategy))}
        >
          {t("legs.reverse")}
        </Button>
      )}
    </div>
  );
}

function LegItem({ leg, index, result }: { leg: Trade; index: number; result?: TradeResult }): ReactNode {
  const { strategy, view } = useBuilder();
  const open = useView((state) => state.openLeg?.index === index);
  return (
    <li>
      <LegRow
        leg={leg}
        result={result}
        open={open}
        onToggle={() => view.setState({ openLeg: open ? undefined : { index } })}
      />
      {open ? (
        <Suspense fallback={<Loading />}>
          <LegEditor leg={leg} index={index} result={result} />
        </Suspense>
      ) : (
        <LegCautions market={strategy.market} leg={leg} />
      )}
    </li>
  );
}

export function Legs(): ReactNode {
  const { t } = useTranslation("build");
  const { strategy, holdable, held, readOnly, view, tryEdit } = useBuilder();
  const { trades, carried } = strategy.book;
  const results = held ? tradeResults(strategy.book, strategy.market) : [];
  function hold(): void {
    tryEdit(() => trades.reduce((next, _, index) => asHeld(next, index), strategy));
    // The count and the prices are still the example's, and are the next thing to type.
    view.setState({ openLeg: { index: 0, focus: true } });
  }
  return (
    <section className={styles.legs}>
      {trades.length > 0 && (
        <div>
          <LegColumns />
          <ul className={styles.rows}>
            {trades.map((leg, index) => (
              <LegItem key={index} leg={leg} index={index} result={results[index]} />
            ))}
          </ul>
          <SizeNote />
        </div>
      )}
      {!readOnly && <AddLeg />}
      {holdable && trades.length > 0 && !held && !readOnly && (
        <Button icon={Wallet} className="screen-only" onClick={hold}>
          {t("legs.hold")}
        </Button>
      )}
      <Suspense>{held && <HoldingFields />}</Suspense>
      {trades.length > 0 && !carried && !results.some(({ closed }) => closed) && <NetCost />}
    </section>
  );
}
