import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Provenance } from "../../engine/core/index.ts";
import styles from "./provenance-tag.module.css";

/** A rule's confidence level and source. */
export function ProvenanceTag({ provenance }: { provenance: Provenance }): ReactNode {
  const { t } = useTranslation();
  return (
    <span className={styles.provenance}>
      <span className={styles.confidence} data-confidence={provenance.confidence}>
        {t(`confidence.${provenance.confidence}`)}
      </span>{" "}
      {t(`source.${provenance.source}`)}
    </span>
  );
}
