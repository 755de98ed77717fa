import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { LESSONS } from "../../course/lessons/catalogue.ts";
import { BUILT_IN_BOARDS } from "../../engine/market/index.ts";
import { CHOICES } from "../../platform/settings.ts";
import { Segmented } from "../../ui/controls/segmented.tsx";
import { Select } from "../../ui/controls/select.tsx";
import { Switch } from "../../ui/controls/switch.tsx";
import { InputField } from "../../ui/fields/field.tsx";
import { useText } from "../../ui/i18n/use-text.ts";
import { FieldGrid, Stack } from "../../ui/layout/layout.tsx";
import { presetsOn, showsPosition, THEMES, takesOrders, VIEWS, type WidgetChoices } from "./choices.ts";
import styles from "./embedding.module.css";

const SAMPLE_ACCENT = "#00695c";

interface ChoicesFormProps {
  choices: WidgetChoices;
  onChange(changes: Partial<WidgetChoices>): void;
}

function PositionFields({ choices, onChange }: ChoicesFormProps): ReactNode {
  const { t } = useTranslation(["embedding", "build"]);
  const nameOf = useText("strategy-names");
  const presets = useMemo(() => presetsOn(choices.board), [choices.board]);
  return (
    <FieldGrid>
      <Select
        label={t("board")}
        value={choices.board}
        choices={BUILT_IN_BOARDS.map(({ id }) => ({ value: id, label: t(`build:board.names.${id}`) }))}
        onChange={(board) =>
          onChange({ board, ...(!presetsOn(board).includes(choices.preset) && { preset: "long-straddle" }) })
        }
      />
      <Select
        label={t("preset")}
        value={choices.preset}
        choices={presets.map((value) => ({ value, label: nameOf(value) }))}
        onChange={(preset) => onChange({ preset })}
      />
    </FieldGrid>
  );
}

function LessonField({ choices, onChange }: ChoicesFormProps): ReactNode {
  const { t } = useTranslation(["embedding", "learn"]);
  return (
    <Select
      label={t("lesson")}
      value={choices.lesson}
      choices={LESSONS.map(({ id }) => ({ value: id, label: t(`learn:lessons.${id}.title`) }))}
      onChange={(lesson) => onChange({ lesson })}
    />
  );
}

function AccentField({ choices, onChange }: ChoicesFormProps): ReactNode {
  const { t } = useTranslation("embedding");
  return (
    <>
      <Switch
        label={t("ownAccent")}
        checked={choices.accent !== ""}
        onChange={(on) => onChange({ accent: on ? SAMPLE_ACCENT : "" })}
      />
      {choices.accent && (
        <InputField
          label={t("accent")}
          hint={t("accentHint")}
          className={styles.colour}
          type="color"
          value={choices.accent}
          onChange={(event) => onChange({ accent: event.target.value })}
        />
      )}
    </>
  );
}

export function ChoicesForm(props: ChoicesFormProps): ReactNode {
  const { choices, onChange } = props;
  const { t } = useTranslation(["embedding", "common"]);
  const viewName = (view: WidgetChoices["view"]): string =>
    view === "chart" || view === "lesson" ? t(`views.${view}`) : t(`common:screen.${view}.title`);
  const flag = (name: "readonly" | "order"): ReactNode => (
    <Switch
      label={t(name)}
      checked={choices[name] === "on"}
      onChange={(on) => onChange({ [name]: on ? "on" : "off" })}
    />
  );
  return (
    <Stack gap={3}>
      <Select
        label={t("view")}
        value={choices.view}
        choices={VIEWS.map((value) => ({ value, label: viewName(value) }))}
        onChange={(view) => onChange({ view })}
      />
      {choices.view === "lesson" && <LessonField {...props} />}
      {showsPosition(choices) && <PositionFields {...props} />}
      <FieldGrid>
        <Segmented
          label={t("common:settings.language")}
          value={choices.lang}
          choices={CHOICES.language.map((value) => ({
            value,
            label: t(`common:settings.languages.${value}`),
          }))}
          onChange={(lang) => onChange({ lang })}
        />
        <Segmented
          label={t("common:settings.unit")}
          value={choices.unit}
          choices={CHOICES.unit.map((value) => ({ value, label: t(`common:settings.units.${value}`) }))}
          onChange={(unit) => onChange({ unit })}
        />
      </FieldGrid>
      <Segmented
        label={t("common:settings.theme")}
        value={choices.theme}
        choices={THEMES.map((value) => ({ value, label: t(`common:settings.themes.${value}`) }))}
        onChange={(theme) => onChange({ theme })}
      />
      <div className={styles.switches}>
        {showsPosition(choices) && flag("readonly")}
        {takesOrders(choices) && flag("order")}
        <AccentField {...props} />
      </div>
    </Stack>
  );
}
