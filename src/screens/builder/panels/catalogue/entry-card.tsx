import { memo, type ReactNode, useDeferredValue, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { attempt } from "../../../../engine/core/index.ts";
import { bookMargin } from "../../../../engine/margin/index.ts";
import {
  applyPreset,
  type CatalogueEntry,
  examplePosition,
  type Strategy,
} from "../../../../engine/strategies/index.ts";
import { Thumbnail } from "../thumbnail.tsx";
import styles from "./catalogue.module.css";

interface EntryCardProps {
  entry: CatalogueEntry;
  strategy: Strategy;
  opened: boolean;
  /** Among the first in view. */
  eager: boolean;
  onToggle(entry: CatalogueEntry | undefined): void;
}

export const EntryCard = memo(function EntryCard({
  entry,
  strategy,
  opened,
  eager,
  onToggle,
}: EntryCardProps): ReactNode {
  const { t } = useTranslation("catalogue");
  const names = useTranslation("strategy-names").t;
  // Pricing seventy positions would hold up a slow phone, so those out of view follow a moment later.
  const ready = useDeferredValue(true, eager);
  const priced = useMemo(
    () =>
      ready && {
        example: examplePosition(entry),
        margin: attempt(() => {
          const { book, market } = applyPreset(strategy, entry);
          return bookMargin(book, market).required.value;
        }).value,
      },
    [ready, entry, strategy],
  );
  const holdsFutures =
    !strategy.market.rules.underlying.paidInFull && entry.legs.some(({ type }) => type === "underlying");

  return (
    <button
      type="button"
      aria-expanded={opened}
      className={styles.card}
      onClick={() => onToggle(opened ? undefined : entry)}
    >
      <span className={styles.picture}>{priced && <Thumbnail strategy={priced.example} />}</span>
      <b>{names(entry.id)}</b> <bdi className={styles.otherName}>{t(`entries.${entry.id}.otherName`)}</bdi>{" "}
      <span className={styles.cost} data-margin={(priced && Number(priced.margin) > 0) || undefined}>
        {priced &&
          (!priced.margin
            ? t("notListed")
            : priced.margin === "0"
              ? t(holdsFutures ? "futuresMargin" : "noMargin")
              : t("margin", { margin: priced.margin }))}
      </span>
    </button>
  );
});
