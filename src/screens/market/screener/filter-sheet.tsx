import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import * as v from "valibot";
import { amount } from "../../../engine/core/index.ts";
import {
  NO_FILTERS,
  SCREEN_FIGURES,
  SCREEN_SWITCHES,
  type ScreenFigure,
  startingFilters,
} from "../../../engine/strategies/index.ts";
import { signedAmountField, wholeField } from "../../../formats/documents/fields.ts";
import { normalizeText } from "../../../formats/typed/text.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Switch } from "../../../ui/controls/switch.tsx";
import { AmountField, CountField, PercentField, TextField } from "../../../ui/fields/fields.tsx";
import { Row, Stack } from "../../../ui/layout/layout.tsx";
import { Sheet } from "../../../ui/layout/sheet.tsx";
import { changeFilters, setBound, useScreenChoices } from "./choices.ts";
import styles from "./screener.module.css";
import { FIGURE_UNITS } from "./use-screen-text.ts";

const anyRatio = v.pipe(v.union([v.string(), v.number()]), v.transform(Number));

/** The limits that are on at first lead. */
const FIELD_ORDER = [...new Set<ScreenFigure>(["days", "lots", ...SCREEN_FIGURES])];

function BoundField({ figure, end }: { figure: ScreenFigure; end: "min" | "max" }): ReactNode {
  const { t } = useTranslation("screener");
  const limit = useScreenChoices(({ filters }) => filters.bounds[figure]?.[end]);
  const field = {
    label: t(`filters.named.${end}`, { name: t(`figures.${figure}`) }),
    onChange: (typed: number | string) => setBound(figure, end, Number(typed)),
    onClear: () => setBound(figure, end, undefined),
  };
  if (FIGURE_UNITS[figure] === "ratio") return <PercentField {...field} schema={anyRatio} value={limit} />;
  if (FIGURE_UNITS[figure] === "count") return <CountField {...field} schema={wholeField} value={limit} />;
  return (
    <AmountField
      {...field}
      schema={signedAmountField}
      value={limit === undefined ? undefined : amount(limit)}
    />
  );
}

/** Every filter. Each applies as it is typed, and the button counts what is left. */
export function FilterSheet({ passed, onClose }: { passed?: number; onClose(): void }): ReactNode {
  const { t } = useTranslation("screener");
  const { strategy, filters, atClose } = useScreenChoices();
  return (
    <Sheet title={t("filters.title")} onClose={onClose}>
      <Stack>
        <Row>
          <Button variant="primary" onClick={onClose}>
            {t("filters.done", { count: passed ?? 0 })}
          </Button>
          <Button variant="quiet" onClick={() => changeFilters(startingFilters(strategy))}>
            {t("filters.reset")}
          </Button>
          <Button variant="quiet" onClick={() => changeFilters(NO_FILTERS)}>
            {t("filters.clear")}
          </Button>
        </Row>
        <TextField
          label={t("filters.text")}
          value={filters.text}
          onChange={(text) => changeFilters({ text: normalizeText(text) })}
        />
        <div>
          {SCREEN_SWITCHES.map((name) => (
            <Switch
              key={name}
              label={t(`filters.${name}`)}
              checked={filters[name]}
              onChange={(on) => changeFilters({ [name]: on })}
            />
          ))}
          <Switch
            label={t("filters.atClose")}
            checked={atClose}
            onChange={(on) => useScreenChoices.setState({ atClose: on })}
          />
        </div>
        {FIELD_ORDER.map((figure) => (
          <div key={figure} className={styles.bounds}>
            <BoundField figure={figure} end="min" />
            <BoundField figure={figure} end="max" />
          </div>
        ))}
      </Stack>
    </Sheet>
  );
}
