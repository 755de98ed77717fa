import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Basis } from "../../engine/rulebooks/rule.ts";
import styles from "./basis-tag.module.css";

/** How well a rule is founded, and where it is from. */
export function BasisTag({ basis }: { basis: Basis }): ReactNode {
  const { t } = useTranslation();
  return (
    <span className={styles.basis}>
      <span className={styles.mark} data-mark={basis.mark}>
        {t(`mark.${basis.mark}`)}
      </span>{" "}
      {t(`source.${basis.source}`)}
    </span>
  );
}
