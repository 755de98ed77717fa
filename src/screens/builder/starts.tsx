import { type ReactNode, useLayoutEffect, useRef } from "react";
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

/** The one-tap starts: a row that scrolls, or with `wrap` a grid. */
export function Starts({ wrap }: { wrap: boolean }): ReactNode {
  const { t } = useTranslation("build");
  const name = useText("strategy-names");
  const { strategy, held, tryEdit } = useBuilder();
  const current = held ? undefined : recognise(strategy, STARTS);
  const starting = useStartingStrategy();
  const row = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    // Not `scrollIntoView`, which would also scroll the page, or a host's.
    const [list, chip] = [row.current, row.current?.querySelector("[aria-pressed=true]")];
    if (!list || !chip) return;
    const [outer, inner] = [list.getBoundingClientRect(), chip.getBoundingClientRect()];
    const towardsStart =
      getComputedStyle(list).direction === "rtl"
        ? inner.right - outer.right + 40
        : inner.left - outer.left - 40;
    list.scrollLeft += towardsStart;
  }, []);

  return (
    <fieldset className="screen-only">
      <legend className={wrap ? styles.legend : "visually-hidden"}>{t("starts")}</legend>
      <div ref={row} className={wrap ? styles.grid : styles.row}>
        {STARTS.map((start) => (
          <Chip
            key={start.id}
            pressed={start === current}
            onClick={() => tryEdit(() => applyPreset(starting, start), { milestone: true })}
          >
            <PayoffIcon preset={start} />
            {name(start.id)}
          </Chip>
        ))}
      </div>
    </fieldset>
  );
}
