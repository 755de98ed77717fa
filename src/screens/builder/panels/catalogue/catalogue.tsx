import { Fragment, type ReactNode, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import {
  CATALOGUE,
  type CatalogueEntry,
  DIFFICULTIES,
  type Difficulty,
  OUTLOOKS,
  type Outlook,
} from "../../../../engine/strategies/index.ts";
import { Chip } from "../../../../ui/controls/button.tsx";
import { Segmented } from "../../../../ui/controls/segmented.tsx";
import { InputField } from "../../../../ui/fields/field.tsx";
import { Note, Stack } from "../../../../ui/layout/layout.tsx";
import type { ToolProps } from "../tool-props.ts";
import styles from "./catalogue.module.css";
import { EntryCard } from "./entry-card.tsx";
import { EntryDetail } from "./entry-detail.tsx";
import { isNamed } from "./search.ts";

const FIRST_IN_VIEW = 15;

/** Every named strategy, by outlook and level, priced on the user's own board. */
export function Catalogue({ strategy, onOpen }: ToolProps): ReactNode {
  const { t } = useTranslation("catalogue");
  const names = useTranslation("strategy-names").t;
  const [outlook, setOutlook] = useState<Outlook>();
  const [level, setLevel] = useState<Difficulty | "all">("all");
  const [search, setSearch] = useState("");
  const [opened, setOpened] = useState<CatalogueEntry>();

  const found = useMemo(() => {
    const spoken = t("spoken", { returnObjects: true });
    return CATALOGUE.filter(
      (entry) =>
        (level === "all" || entry.level === level) &&
        (!outlook || entry.outlook === outlook) &&
        isNamed(search, [names(entry.id), t(`entries.${entry.id}.otherName`)], spoken),
    ).sort((a, b) => DIFFICULTIES.indexOf(a.level) - DIFFICULTIES.indexOf(b.level));
  }, [search, level, outlook, names, t]);

  return (
    <Stack gap={4}>
      <div className={styles.filters}>
        <InputField
          label={t("search")}
          hideLabel
          type="search"
          placeholder={t("search")}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <Segmented
          label={t("level.label")}
          hideLabel
          value={level}
          choices={(["all", ...DIFFICULTIES] as const).map((value) => ({
            value,
            label: t(`level.${value}`),
          }))}
          onChange={setLevel}
        />
        <fieldset>
          <legend className="visually-hidden">{t("outlook.label")}</legend>
          <div className={styles.outlooks}>
            {OUTLOOKS.map((value) => (
              <Chip
                key={value}
                pressed={value === outlook}
                onClick={() => setOutlook(value === outlook ? undefined : value)}
              >
                {t(`outlook.${value}.name`)}
              </Chip>
            ))}
          </div>
        </fieldset>
      </div>
      <Note role="status">{found.length > 0 ? t("count", { count: found.length }) : t("none")}</Note>
      {OUTLOOKS.map((group) => {
        const entries = found.filter((entry) => entry.outlook === group);
        return (
          entries.length > 0 && (
            <Stack key={group} gap={2}>
              <h3>{t(`outlook.${group}.heading`)}</h3>
              <div className={styles.grid}>
                {entries.map((entry, index) => (
                  <Fragment key={entry.id}>
                    <EntryCard
                      entry={entry}
                      strategy={strategy}
                      opened={entry === opened}
                      eager={group === OUTLOOKS[0] && index < FIRST_IN_VIEW}
                      onToggle={setOpened}
                    />
                    {entry === opened && <EntryDetail entry={entry} strategy={strategy} onOpen={onOpen} />}
                  </Fragment>
                ))}
              </div>
            </Stack>
          )
        );
      })}
    </Stack>
  );
}
