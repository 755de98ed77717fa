import { type ReactNode, useEffect, useMemo, useRef } from "react";
import { useTranslation } from "react-i18next";
import { comparisonFigures } from "../../../../engine/analysis/index.ts";
import { attempt } from "../../../../engine/core/index.ts";
import {
  applyPreset,
  type CatalogueEntry,
  onPracticeBoard,
  type Strategy,
} from "../../../../engine/strategies/index.ts";
import { Button } from "../../../../ui/controls/button.tsx";
import { ErrorText } from "../../../../ui/i18n/error-text.tsx";
import { useText } from "../../../../ui/i18n/use-text.ts";
import { Stack } from "../../../../ui/layout/layout.tsx";
import { Notice } from "../../../../ui/layout/notice.tsx";
import { Money } from "../../../../ui/money.tsx";
import { LegLines } from "../leg-lines.tsx";
import { Chance, ExtremeValue, Facts } from "../readings.tsx";
import type { ToolProps } from "../tool-props.ts";
import styles from "./catalogue.module.css";
import { EntryText } from "./entry-text.tsx";

function Priced({ position }: { position: Strategy }): ReactNode {
  const { t } = useTranslation("panels");
  const common = useText("common");
  const { maxProfit, maxLoss, turned, chance, margin, capital } = useMemo(
    () => comparisonFigures(position.book, position.market),
    [position],
  );
  return (
    <>
      <LegLines strategy={position} />
      <Facts
        facts={[
          [t("figure.best"), <ExtremeValue key="" of={maxProfit} as="gain" turned={turned} />],
          [t("figure.worst"), <ExtremeValue key="" of={maxLoss} as="loss" turned={turned} />],
          [t("figure.chance"), <Chance key="" value={chance.value} />],
          [t("figure.margin"), <Money key="" value={margin.value} decimals={0} />],
          [t("figure.capital"), <Money key="" value={capital.value} decimals={0} />],
          [common("rulebook.label"), common(`rulebook.names.${position.market.rules.id}`)],
        ]}
      />
    </>
  );
}

/** What an entry is for, what can go wrong, and what it comes to on the user's board. */
export function EntryDetail({ entry, strategy, onOpen }: ToolProps & { entry: CatalogueEntry }): ReactNode {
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
        <h4>{names(entry.id)}</h4>
        <EntryText entry={entry} strategy={strategy} />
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
