import { ArrowUpDown, ClipboardPaste, Plus, Wallet } from "lucide-react";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { useTranslation } from "react-i18next";
import { dec } from "../../../engine/core/index.ts";
import { type Trade, type TradeResult, tradeResults } from "../../../engine/portfolio/index.ts";
import { asHeld, newLeg, reversed, withAddedLegs } from "../../../engine/strategies/index.ts";
import { Button, IconButton } from "../../../ui/controls/button.tsx";
import { WhyButton } from "../../../ui/explanation/figure.tsx";
import { Money } from "../../../ui/money.tsx";
import { usePrinting } from "../../../ui/use-printing.ts";
import { useBuilder } from "../builder.ts";
import { LegLines } from "../panels/leg-lines.tsx";
import { analysisOf } from "../strategy-analysis.ts";
import { LegEditor } from "./leg-editor.tsx";
import styles from "./legs.module.css";

const NamedLegField = lazy(async () => ({ default: (await import("./named-leg-field.tsx")).NamedLegField }));

const LegResult = lazy(async () => ({ default: (await import("../holding/leg-result.tsx")).LegResult }));
const ClosedLeg = lazy(async () => ({ default: (await import("../holding/closed-leg.tsx")).ClosedLeg }));
const HoldingFields = lazy(async () => ({
  default: (await import("../holding/holding-fields.tsx")).HoldingFields,
}));

function NetCost(): ReactNode {
  const { t } = useTranslation("build");
  const { cost } = analysisOf(useBuilder().strategy).analysis;
  const label = t(dec(cost.value).lt(0) ? "legs.netReceived" : "legs.netPaid");
  return (
    <div className={styles.net}>
      <span>{label}</span>
      <strong>
        <Money value={dec(cost.value).abs()} />
      </strong>
      <WhyButton name={label} terms={[cost]} />
    </div>
  );
}

function AddLeg(): ReactNode {
  const { t } = useTranslation(["build", "common"]);
  const { strategy, tryEdit } = useBuilder();
  const [naming, setNaming] = useState(false);
  const underlying = strategy.market.rules.underlying.name;
  return (
    <>
      <div className={`${styles.add} screen-only`}>
        {(["call", "put", "underlying"] as const).map((type) => {
          const name = t(`common:instrument.${type === "underlying" ? underlying : type}`);
          return (
            <Button
              key={type}
              icon={Plus}
              aria-label={t("legs.add", { name })}
              onClick={() => tryEdit(() => withAddedLegs(strategy, [newLeg(strategy, type)]))}
            >
              {name}
            </Button>
          );
        })}
        <IconButton
          variant="plain"
          label={t("legs.byName")}
          icon={ClipboardPaste}
          aria-pressed={naming}
          onClick={() => setNaming(!naming)}
        />
      </div>
      <Suspense>{naming && <NamedLegField />}</Suspense>
    </>
  );
}

/** A leg with nothing left open folds to one line, unless the user has opened it or is editing it. */
function LegItem({ leg, index, result }: { leg: Trade; index: number; result?: TradeResult }): ReactNode {
  const [touched, setTouched] = useState(false);
  if (result && !result.position && !touched) {
    return (
      <Suspense>
        <ClosedLeg leg={leg} result={result} onOpen={() => setTouched(true)} />
      </Suspense>
    );
  }
  return (
    <LegEditor leg={leg} index={index} onEdit={() => setTouched(true)}>
      <Suspense>{result && <LegResult leg={leg} result={result} />}</Suspense>
    </LegEditor>
  );
}

export function Legs(): ReactNode {
  const { t } = useTranslation("build");
  const { strategy, holdable, held, readOnly, tryEdit } = useBuilder();
  const results = held ? tradeResults(strategy.book, strategy.market) : [];
  const printing = usePrinting();
  const any = strategy.book.trades.length > 0;
  return (
    <section className={styles.legs}>
      <div className={styles.heading}>
        <h2>{t("legs.title")}</h2>
        {any && !held && !readOnly && (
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
      {printing && <LegLines strategy={strategy} />}
      <div className={printing ? "screen-only" : styles.legs}>
        {strategy.book.trades.map((leg, index) => (
          <LegItem key={index} leg={leg} index={index} result={results[index]} />
        ))}
      </div>
      <Suspense>{held && <HoldingFields />}</Suspense>
      {any && !strategy.book.carried && !results.some(({ closed }) => closed) && <NetCost />}
      {!readOnly && <AddLeg />}
      {holdable && any && !held && !readOnly && (
        <Button
          icon={Wallet}
          className="screen-only"
          onClick={() =>
            tryEdit(() => strategy.book.trades.reduce((next, _, index) => asHeld(next, index), strategy))
          }
        >
          {t("legs.hold")}
        </Button>
      )}
    </section>
  );
}
