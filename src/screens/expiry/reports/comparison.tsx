import { Dices, Play } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { ALLOCATIONS, compareAllocations, type ExpiryScenario } from "../../../engine/clearing/index.ts";
import { classNames } from "../../../ui/class-names.ts";
import { Button, Chip } from "../../../ui/controls/button.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Note, Row, Stack } from "../../../ui/layout/layout.tsx";
import type { ScenarioNames } from "../names.ts";
import { Meter } from "../panels/meter-row.tsx";
import styles from "./reports.module.css";

const MAX_SERIES = 8;
const MAX_WRITERS = 24;

interface ComparisonProps {
  expiry: ExpiryScenario;
  names: ScenarioNames;
  /** Replays the scenario with another allocation method or seed. */
  onWatch?(change: Pick<ExpiryScenario, "allocation" | "seed">): void;
}

/** One scenario under all four methods, side by side, with each writer's chance under the random one. */
export function Comparison({ expiry, names, onWatch }: ComparisonProps): ReactNode {
  const { t } = useTranslation("expiry");
  const format = useFormat();
  const compared = useMemo(() => compareAllocations(expiry), [expiry]);
  const usual = expiry.rules.expiry.allocation.value;
  const inForce = expiry.allocation ?? usual;
  // Rounding must not turn "almost surely" into "surely".
  const chanceText = (chance: number): string =>
    format.percent(chance > 1e-12 && chance < 1 ? Math.min(0.999, Math.max(0.001, chance)) : chance);

  return (
    <Stack>
      <Note>{t("comparison.lead", { method: t(`method.${usual}`) })}</Note>
      {compared.slice(0, MAX_SERIES).map(({ series, writers }) => (
        <table key={series.id} className={styles.comparison}>
          <caption>{names.series(series.id)}</caption>
          <thead>
            <tr>
              <th scope="col">{t("comparison.writer")}</th>
              {ALLOCATIONS.map((method) => (
                <th key={method} scope="col" className={classNames(method === inForce && styles.inForce)}>
                  {t(`method.${method}`)}
                </th>
              ))}
              <th scope="col">{t("comparison.chance")}</th>
            </tr>
          </thead>
          <tbody>
            {writers.slice(0, MAX_WRITERS).map(({ account, short, assigned, chance }) => (
              <tr key={account}>
                <th scope="row">
                  <bdi>{names.party(account)}</bdi> <small>{t("comparison.short", { count: short })}</small>
                </th>
                {ALLOCATIONS.map((method) => (
                  <td key={method} className={classNames(method === inForce && styles.inForce)}>
                    {format.number(assigned[method])}
                    <Meter length={short} scale={short} filled={assigned[method]} />
                  </td>
                ))}
                <td>{chanceText(chance)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      ))}
      {(compared.length > MAX_SERIES || compared.some(({ writers }) => writers.length > MAX_WRITERS)) && (
        <Note>{t("comparison.cut", { series: MAX_SERIES, writers: MAX_WRITERS })}</Note>
      )}
      {compared.every(({ writers }) => writers.length < 2) && <Note>{t("comparison.lone")}</Note>}
      {onWatch && (
        <fieldset>
          <legend className={styles.legend}>{t("comparison.watch")}</legend>
          <Row>
            {ALLOCATIONS.map((allocation) => (
              <Chip
                key={allocation}
                icon={Play}
                pressed={allocation === inForce}
                onClick={() => onWatch({ allocation, seed: expiry.seed })}
              >
                {t(`method.${allocation}`)}
              </Chip>
            ))}
            <Button
              variant="quiet"
              icon={Dices}
              onClick={() => onWatch({ allocation: "random", seed: (expiry.seed % 1e9) + 1 })}
            >
              {t("comparison.redraw")}
            </Button>
          </Row>
        </fieldset>
      )}
    </Stack>
  );
}
