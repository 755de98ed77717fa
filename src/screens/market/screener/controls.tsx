import { ArrowDownWideNarrow, ArrowUpNarrowWide, ListFilter } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import {
  bestFirst,
  SCREEN_FIGURES,
  SCREENED_IDS,
  type ScreenedId,
} from "../../../engine/strategies/index.ts";
import { setParams } from "../../../platform/links/location.ts";
import { centreInRow } from "../../../ui/centre-in-row.ts";
import { classNames } from "../../../ui/class-names.ts";
import { Button, Chip, IconButton } from "../../../ui/controls/button.tsx";
import { Segmented } from "../../../ui/controls/segmented.tsx";
import { Select } from "../../../ui/controls/select.tsx";
import { Switch } from "../../../ui/controls/switch.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import boardStyles from "../board/board.module.css";
import { setBound, setOrder, useScreenChoices } from "./choices.ts";
import { FilterSheet } from "./filter-sheet.tsx";
import styles from "./screener.module.css";
import { useScreenText } from "./use-screen-text.ts";

const CUSHIONS = [0.05, 0.1, 0.15, 0.2];

/** The strategies whose main risk is a fall. */
const CUSHIONED: readonly ScreenedId[] = [
  "covered-call",
  "short-put",
  "collar",
  "bull-call-spread",
  "bull-put-spread",
];

function LeastCushion(): ReactNode {
  const { t } = useTranslation("screener");
  const format = useFormat();
  const least = useScreenChoices(({ filters }) => filters.bounds.cushion?.min);
  return (
    <Segmented
      label={t("leastCushion")}
      className={styles.cushion}
      value={String(least ?? "")}
      choices={[
        { value: "", label: t("anyCushion") },
        ...CUSHIONS.map((share) => ({ value: String(share), label: format.percent(share) })),
      ]}
      onChange={(share) => setBound("cushion", "min", share ? Number(share) : undefined)}
    />
  );
}

/** The strategy, and the choices that are changed most. The other filters are in a sheet. */
export function Controls({ passed }: { passed?: number }): ReactNode {
  const { t } = useTranslation("screener");
  const { strategyName } = useScreenText();
  const { strategy, order, fees } = useScreenChoices();
  const [filtering, setFiltering] = useState(false);
  return (
    <div className={styles.controls}>
      <fieldset aria-label={t("strategy")} className={classNames(boardStyles.chips, styles.strategies)}>
        {SCREENED_IDS.map((id) => (
          <Chip
            key={id}
            ref={id === strategy ? centreInRow : undefined}
            pressed={id === strategy}
            onClick={() => setParams({ screen: id })}
          >
            {strategyName(id)}
          </Chip>
        ))}
      </fieldset>
      <p className={styles.idea}>
        {t(`ideas.${strategy}`)} {t("notAdvice")}
      </p>
      {CUSHIONED.includes(strategy) && <LeastCushion />}
      <div className={styles.toolbar}>
        <Switch label={t("fees")} checked={fees} onChange={(on) => useScreenChoices.setState({ fees: on })} />
        <div className={styles.order}>
          <Select
            hideLabel
            label={t("sortBy")}
            value={order.by}
            choices={[...SCREEN_FIGURES, "symbols" as const].map((value) => ({
              value,
              label: t(`figures.${value}`),
            }))}
            onChange={(by) => setOrder(bestFirst(by))}
          />
          <IconButton
            label={t(order.descending ? "descending" : "ascending")}
            icon={order.descending ? ArrowDownWideNarrow : ArrowUpNarrowWide}
            onClick={() => setOrder({ ...order, descending: !order.descending })}
          />
        </div>
        <Button variant="quiet" icon={ListFilter} aria-haspopup="dialog" onClick={() => setFiltering(true)}>
          {t("filters.open")}
        </Button>
      </div>
      {filtering && <FilterSheet passed={passed} onClose={() => setFiltering(false)} />}
    </div>
  );
}
