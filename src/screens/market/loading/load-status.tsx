import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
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

export function LoadStatus({ loader, hasBoard }: { loader: Loader; hasBoard: boolean }): ReactNode {
  const { t } = useTranslation(["market", "common"]);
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
  const { way, name } = state.source;
  if (state.stage === "failed") {
    return (
      <div ref={reveal}>
        <Notice tone="error" onDismiss={dismiss}>
          <p>
            <strong>{t(`failed.${way}`, { name })}</strong> <LoadError error={state.error} />{" "}
            {hasBoard && t("failed.kept")}
          </p>
          {way === "exchange" && <ManualDownload />}
        </Notice>
      </div>
    );
  }
  const label = t(`progress.${state.stage}`);
  return (
    <div ref={reveal} className={styles.progress}>
      <p role="status">{label}</p>
      <progress aria-label={label} value={state.stage === "reading" ? state.done : undefined} />
      <Button variant="quiet" onClick={dismiss}>
        {t("common:cancel")}
      </Button>
    </div>
  );
}
