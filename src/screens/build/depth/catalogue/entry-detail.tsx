import { type ReactNode, useEffect, useMemo, useRef } from "react";
import { useTranslation } from "react-i18next";
import { attempt } from "../../../../engine/errors.ts";
import { rulesOf } from "../../../../engine/rulebooks/lookup.ts";
import { applyPreset } from "../../../../engine/strategy/catalogue/apply.ts";
import type { Entry } from "../../../../engine/strategy/catalogue/catalogue.ts";
import { sellsUnderlying } from "../../../../engine/strategy/catalogue/preset.ts";
import { onPracticeBoard } from "../../../../engine/strategy/catalogue/specimen.ts";
import type { Strategy } from "../../../../engine/strategy/strategy.ts";
import { summarize } from "../../../../engine/strategy/summary.ts";
import { Button } from "../../../../ui/controls/button.tsx";
import { ErrorText } from "../../../../ui/i18n/error-text.tsx";
import { Note, Stack } from "../../../../ui/layout/layout.tsx";
import { Notice } from "../../../../ui/layout/notice.tsx";
import { Money } from "../../../../ui/money.tsx";
import { LegLines } from "../leg-lines.tsx";
import { Chance, ExtremeValue, Facts } from "../readings.tsx";
import styles from "./catalogue.module.css";

interface EntryDetailProps {
  entry: Entry;
  strategy: Strategy;
  onOpen(strategy: Strategy): void;
}

function Priced({ position }: { position: Strategy }): ReactNode {
  const { t } = useTranslation("depth");
  const common = useTranslation().t;
  const { maxProfit, maxLoss, chance, margin, capital } = useMemo(() => summarize(position), [position]);
  return (
    <>
      <LegLines strategy={position} />
      <Facts
        facts={[
          [t("figure.best"), <ExtremeValue key="" of={maxProfit} as="gain" />],
          [t("figure.worst"), <ExtremeValue key="" of={maxLoss} as="loss" />],
          [t("figure.chance"), <Chance key="" value={chance.value} />],
          [t("figure.margin"), <Money key="" value={margin.value} decimals={0} />],
          [t("figure.capital"), <Money key="" value={capital.value} decimals={0} />],
          [common("rulebook.label"), common(`rulebook.names.${position.rulebook as "tse-1403"}`)],
        ]}
      />
    </>
  );
}

/** What an entry is for, what can go wrong, and what it comes to on the user's board. */
export function EntryDetail({ entry, strategy, onOpen }: EntryDetailProps): ReactNode {
  const { t } = useTranslation("catalogue");
  const names = useTranslation("strategy-names").t;
  const box = useRef<HTMLElement>(null);
  const { position, lack } = useMemo(() => {
    const { value, error } = attempt(() => applyPreset(strategy, entry));
    return {
      position: value ?? attempt(() => applyPreset(onPracticeBoard(strategy), entry)).value,
      lack: error,
    };
  }, [strategy, entry]);

  useEffect(() => {
    box.current?.scrollIntoView({ block: "nearest" });
  }, []);

  return (
    <section ref={box} aria-label={names(entry.id)} className={styles.detail}>
      <Stack>
        <div>
          <h4>{names(entry.id)}</h4>
          <Note>
            {t("suits", { outlook: t(`outlook.${entry.outlook}.name`), level: t(`level.${entry.level}`) })}
          </Note>
        </div>
        <p>{t(`entries.${entry.id}.idea`)}</p>
        <p>
          <b>{t("risk")}</b> {t(`entries.${entry.id}.risk`)}
        </p>
        {sellsUnderlying(entry) && <Notice>{t(`shortSale.${rulesOf(strategy).underlying}`)}</Notice>}
      </Stack>
      <Stack>
        {lack && (
          <Notice>
            <ErrorText error={lack} /> {position && t("practiceFigures")}
          </Notice>
        )}
        {position && (
          <>
            <Priced position={position} />
            <Button variant="primary" onClick={() => onOpen(position)}>
              {t(lack ? "buildOnPractice" : "build")}
            </Button>
          </>
        )}
      </Stack>
    </section>
  );
}
