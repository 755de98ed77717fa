import { memo, type ReactNode, useDeferredValue, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { attempt } from "../../../../engine/errors.ts";
import { positionMargin } from "../../../../engine/margin/position-margin.ts";
import { applyPreset } from "../../../../engine/strategy/catalogue/apply.ts";
import type { Entry } from "../../../../engine/strategy/catalogue/catalogue.ts";
import { specimenOf } from "../../../../engine/strategy/catalogue/specimen.ts";
import type { Strategy } from "../../../../engine/strategy/strategy.ts";
import { Thumbnail } from "../thumbnail.tsx";
import styles from "./catalogue.module.css";

interface EntryCardProps {
  entry: Entry;
  strategy: Strategy;
  opened: boolean;
  onToggle(entry: Entry | undefined): void;
}

export const EntryCard = memo(function EntryCard({
  entry,
  strategy,
  opened,
  onToggle,
}: EntryCardProps): ReactNode {
  const { t } = useTranslation("catalogue");
  const names = useTranslation("strategy-names").t;
  // The names show at once; pricing seventy positions follows without holding up a slow phone.
  const ready = useDeferredValue(true, false);
  const priced = useMemo(
    () =>
      ready && {
        specimen: specimenOf(entry),
        margin: attempt(() => positionMargin(applyPreset(strategy, entry)).required.value).value,
      },
    [ready, entry, strategy],
  );

  return (
    <button
      type="button"
      aria-expanded={opened}
      className={styles.card}
      onClick={() => onToggle(opened ? undefined : entry)}
    >
      <span className={styles.picture}>{priced && <Thumbnail strategy={priced.specimen} />}</span>
      <b>{names(entry.id)}</b> <bdi className={styles.otherName}>{t(`entries.${entry.id}.otherName`)}</bdi>{" "}
      <span className={styles.cost} data-margin={(priced && Number(priced.margin) > 0) || undefined}>
        {priced &&
          (!priced.margin
            ? t("notListed")
            : priced.margin === "0"
              ? t("noMargin")
              : t("margin", { margin: priced.margin }))}
      </span>
    </button>
  );
});
