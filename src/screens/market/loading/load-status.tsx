import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { InputError } from "../../../engine/core/index.ts";
import type { CachedBoard } from "../../../formats/market/cached.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { ColumnsSheet } from "./columns-sheet.tsx";
import { DateSheet } from "./date-sheet.tsx";
import { EXCHANGE_ADDRESS } from "./fetch-board.ts";
import { LoadError } from "./load-error.tsx";
import styles from "./loading.module.css";
import type { Loader } from "./use-loader.ts";

const reveal = (box: HTMLElement | null): void => void box?.scrollIntoView({ block: "nearest" });

/** Steps for a manual download. TSETMC may block cross-origin requests but allows a direct visit. */
function ManualDownload(): ReactNode {
  const { t } = useTranslation("market");
  return (
    <>
      <p>{t("byHand.lead")}</p>
      <ol className={styles.steps}>
        <li>
          <a href={EXCHANGE_ADDRESS} target="_blank" rel="noreferrer">
            {t("byHand.link")}
          </a>{" "}
          {t("byHand.save")}
        </li>
        <li>{t("byHand.drop")}</li>
      </ol>
    </>
  );
}

interface LoadFailureProps {
  source: CachedBoard["source"];
  error: InputError;
  hasBoard: boolean;
  /** Nobody is waiting for this load, so its message must not scroll the page. */
  inBackground?: boolean;
  onDismiss(): void;
}

export function LoadFailure({
  source: { way, name },
  error,
  hasBoard,
  inBackground,
  onDismiss,
}: LoadFailureProps): ReactNode {
  const { t } = useTranslation("market");
  return (
    <div ref={inBackground ? undefined : reveal}>
      <Notice tone="error" onDismiss={onDismiss}>
        <p>
          <strong>{t(`failed.${way}`, { name })}</strong> <LoadError error={error} />{" "}
          {hasBoard && t("failed.kept")}
        </p>
        {way === "exchange" && <ManualDownload />}
      </Notice>
    </div>
  );
}

interface LoadProgressProps {
  stage: "fetching" | "reading";
  /** From 0 to 1, where it is known. */
  done?: number;
  onCancel(): void;
}

export function LoadProgress({ stage, done, onCancel }: LoadProgressProps): ReactNode {
  const { t } = useTranslation(["market", "common"]);
  const label = t(`progress.${stage}`);
  return (
    <div ref={reveal} className={styles.progress}>
      <p role="status">{label}</p>
      <progress aria-label={label} value={done} />
      <Button variant="quiet" onClick={onCancel}>
        {t("common:cancel")}
      </Button>
    </div>
  );
}

export function LoadStatus({ loader, hasBoard }: { loader: Loader; hasBoard: boolean }): ReactNode {
  const { state, load, dismiss } = loader;
  if (state.stage === "idle") return null;
  if (state.stage === "asking") {
    return (
      <ColumnsSheet
        {...state}
        onAnswer={(columns) => load({ ...state.request, columns })}
        onClose={dismiss}
      />
    );
  }
  if (state.stage === "asking-date") {
    return <DateSheet {...state} onAnswer={(date) => load({ ...state.request, date })} onClose={dismiss} />;
  }
  if (state.stage === "failed") return <LoadFailure {...state} hasBoard={hasBoard} onDismiss={dismiss} />;
  return <LoadProgress {...state} onCancel={dismiss} />;
}
