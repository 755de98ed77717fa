import { ArrowUpDown, ClipboardPaste, Plus } from "lucide-react";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { useTranslation } from "react-i18next";
import { dec } from "../../../engine/core/index.ts";
import { rulesOf } from "../../../engine/rules/index.ts";
import { newLeg, reversed, withNewLeg } from "../../../engine/strategies/index.ts";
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
  const { underlying } = rulesOf(strategy);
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
              onClick={() => tryEdit(() => withNewLeg(strategy, newLeg(strategy, type)))}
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

export function Legs(): ReactNode {
  const { t } = useTranslation("build");
  const { strategy, readOnly, tryEdit } = useBuilder();
  const printing = usePrinting();
  const any = strategy.legs.length > 0;
  return (
    <section className={styles.legs}>
      <div className={styles.heading}>
        <h2>{t("legs.title")}</h2>
        {any && !readOnly && (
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
        {strategy.legs.map((leg, index) => (
          <LegEditor key={index} leg={leg} index={index} />
        ))}
      </div>
      {any && <NetCost />}
      {!readOnly && <AddLeg />}
    </section>
  );
}
