import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Side } from "../../../engine/core/index.ts";
import { Segmented } from "../../../ui/controls/segmented.tsx";
import styles from "./legs.module.css";

/** Buy or sell. The chosen one is filled, in violet for buying and in ink for selling. */
export function SideChoice({ value, onChange }: { value: Side; onChange(side: Side): void }): ReactNode {
  const { t } = useTranslation("build");
  return (
    <Segmented
      hideLabel
      label={t("legs.side")}
      className={styles[value]}
      value={value}
      choices={(["long", "short"] as const).map((side) => ({ value: side, label: t(`legs.sides.${side}`) }))}
      onChange={onChange}
    />
  );
}
