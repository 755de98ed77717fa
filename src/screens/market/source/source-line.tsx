import { FlaskConical, Info, RefreshCw } from "lucide-react";
import { type ReactNode, useEffect, useReducer, useState } from "react";
import { useTranslation } from "react-i18next";
import { daysBetween } from "../../../engine/core/index.ts";
import { leaveSample, useMarketCache } from "../../../platform/market-cache/store.ts";
import { useSite } from "../../../platform/site/site.ts";
import { today } from "../../../platform/today.ts";
import { classNames } from "../../../ui/class-names.ts";
import { Button, IconButton } from "../../../ui/controls/button.tsx";
import { Sheet } from "../../../ui/layout/sheet.tsx";
import type { Feed, FeedWay } from "../loading/use-feed.ts";
import { useColumnNames } from "../unread-columns.tsx";
import styles from "./source.module.css";
import { SourceFacts, type SourceProps } from "./source-facts.tsx";

const TICK_MS = 10_000;
const MINUTES = { days: 1440, hours: 60, minutes: 1 } as const;

/** How long ago the prices were got. It keeps counting when refreshes fail. */
function Age({ pricedAt }: { pricedAt: number }): ReactNode {
  const { t } = useTranslation("market");
  const [, tick] = useReducer((ticks: number) => ticks + 1, 0);
  useEffect(() => {
    const timer = setInterval(tick, TICK_MS);
    return () => clearInterval(timer);
  }, []);
  const minutes = (Date.now() - pricedAt) / 60_000;
  const unit = (["days", "hours", "minutes"] as const).find((name) => minutes >= MINUTES[name]);
  return unit ? t(`source.ago.${unit}`, { count: Math.floor(minutes / MINUTES[unit]) }) : t("source.ago.now");
}

function Summary({ cached, stale }: Pick<SourceProps, "cached"> & Pick<Feed, "stale">): ReactNode {
  const { t } = useTranslation("market");
  const { chain, date, dateGuessed, pricedAt } = cached;
  const { contracts, skipped } = chain;
  const unread = useColumnNames(chain.unreadColumns);
  const age = dateGuessed ? -1 : daysBetween(date, today());
  return (
    <span>
      {t("source.contracts", { count: contracts.length })}
      {age > 0 ? (
        <strong>{t("source.age", { count: age })}</strong>
      ) : pricedAt === undefined ? (
        age === 0 && t("source.today")
      ) : (
        <Age pricedAt={pricedAt} />
      )}
      {stale && <strong> {t("source.stale")}</strong>}
      {skipped.length > 0 && <strong> {t("source.skipped", { count: skipped.length })}</strong>}
      {unread && <strong> {t("source.unread", { columns: unread })}</strong>}
      {dateGuessed && <strong> {t("source.guessed")}</strong>}
    </span>
  );
}

/** One line on the board as a whole, which opens to its details, beside the way to newer prices. */
export function SourceLine({
  feed,
  onChooseSource,
  ...source
}: SourceProps & { feed: Feed; onChooseSource(): void }): ReactNode {
  const { t } = useTranslation("market");
  const [open, setOpen] = useState(false);
  const hasFeed = useSite((site) => site.feed !== undefined);
  const { real } = useMarketCache();
  const { way } = source.cached.source;
  const isSample = way === "sample";
  const Icon = isSample ? FlaskConical : Info;
  return (
    <div className={classNames(styles.line, isSample && styles.sample)}>
      <button type="button" aria-haspopup="dialog" className={styles.source} onClick={() => setOpen(true)}>
        <Icon size={18} aria-hidden />
        {isSample ? (
          <strong>{t("sample.label")}</strong>
        ) : (
          <Summary cached={source.cached} stale={feed.stale} />
        )}
      </button>
      {isSample ? (
        <Button variant="quiet" onClick={real || hasFeed ? leaveSample : onChooseSource}>
          {t("sample.real")}
        </Button>
      ) : way === "feed" ? (
        hasFeed && <Refresh feed={feed} way={way} />
      ) : hasFeed ? (
        <Button variant="quiet" onClick={() => feed.load("feed")}>
          {t("source.toFeed")}
        </Button>
      ) : (
        way === "exchange" && <Refresh feed={feed} way={way} />
      )}
      {open && (
        <Sheet title={t("source.title")} onClose={() => setOpen(false)}>
          <SourceFacts {...source} />
        </Sheet>
      )}
    </div>
  );
}

function Refresh({ feed, way }: { feed: Feed; way: FeedWay }): ReactNode {
  const { t } = useTranslation("market");
  return (
    <IconButton
      label={t("source.refresh")}
      icon={RefreshCw}
      aria-busy={!!feed.fetching}
      className={styles.refresh}
      onClick={() => feed.load(way)}
    />
  );
}
