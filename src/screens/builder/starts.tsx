import { type ReactNode, useId } from "react";
import { useTranslation } from "react-i18next";
import { applyPreset, type Preset, payoffIcon, recognise, STARTS } from "../../engine/strategies/index.ts";
import { Chip } from "../../ui/controls/button.tsx";
import { useText } from "../../ui/i18n/use-text.ts";
import { useBuilder } from "./builder.ts";
import styles from "./starts.module.css";
import { useStartingStrategy } from "./use-today.ts";

function PayoffIcon({ preset }: { preset: Preset }): ReactNode {
  const heights = payoffIcon(preset);
  const points = heights.map(
    (height, index) => `${2 + (index * 20) / (heights.length - 1)},${14 - height * 12}`,
  );
  return (
    <svg width="24" height="16" aria-hidden="true" className={styles.icon}>
      <polyline points={points.join(" ")} />
    </svg>
  );
}

/** The strategies that most people start from. */
export function StartList({ onPicked }: { onPicked?(): void }): ReactNode {
  const { t } = useTranslation("starts");
  const name = useText("strategy-names");
  const { strategy, held, tryEdit } = useBuilder();
  const current = held ? undefined : recognise(strategy, STARTS);
  const group = useId();
  const starting = useStartingStrategy();

  return (
    <fieldset className="screen-only">
      <legend className={onPicked ? "visually-hidden" : styles.legend}>{t("title")}</legend>
      <div className={styles.grid}>
        {STARTS.map((start) => (
          <Chip
            key={start.id}
            pressed={start === current}
            aria-describedby={group + start.id}
            onClick={() => {
              tryEdit(() => applyPreset(starting, start), { milestone: true });
              onPicked?.();
            }}
          >
            <PayoffIcon preset={start} />
            <span>
              {name(start.id)}
              <small aria-hidden id={group + start.id}>
                {t(`outlooks.${start.id}`)}
              </small>
            </span>
          </Chip>
        ))}
      </div>
    </fieldset>
  );
}
