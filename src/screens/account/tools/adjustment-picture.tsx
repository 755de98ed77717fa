import { RotateCcw } from "lucide-react";
import { animate, type MotionValue, useMotionValue } from "motion/react";
import { type ReactNode, useCallback, useEffect } from "react";
import { useTranslation } from "react-i18next";
import { type Amount, amount } from "../../../engine/core/index.ts";
import {
  type Adjustment,
  type Contract,
  type CorporateAction,
  tseName,
} from "../../../engine/instruments/index.ts";
import { IconButton } from "../../../ui/controls/button.tsx";
import { WhyButton } from "../../../ui/explanation/figure.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Note } from "../../../ui/layout/layout.tsx";
import { CountUp } from "../../../ui/player/count-up.tsx";
import { eased, phase } from "../../../ui/player/phase.ts";
import { prefersReducedMotion, useProgress } from "../../../ui/player/use-player.ts";
import styles from "./adjustment.module.css";

const SECONDS = 2.4;
/** The strike changes first, and then the size, as in the formula. */
const STRIKE = [0.1, 0.5] as const;
const SIZE = [0.55, 0.95] as const;
const BOX = { width: 120, height: 84 };

interface PictureProps {
  adjustment: Adjustment;
  kind: CorporateAction["kind"];
  contract: Pick<Contract, "type" | "expiry"> & { name: string };
}

/** A contract as a rectangle, as wide as its size and as tall as its strike: the area is its exercise value. */
function Shape({
  adjustment: { before, after },
  progress,
}: {
  adjustment: Adjustment;
  progress: MotionValue<number>;
}): ReactNode {
  const at = useProgress(progress);
  const side = (
    from: number,
    to: number,
    during: readonly [number, number],
    room: number,
  ): [number, number] => {
    const scale = (room - 2) / Math.max(from, to);
    return [from * scale, (from + (to - from) * eased(phase(at, ...during))) * scale];
  };
  const widths = side(before.size, after.size, SIZE, BOX.width);
  const heights = side(Number(before.strike), Number(after.strike), STRIKE, BOX.height);
  const rectangle = (index: 0 | 1) => ({
    x: 1,
    y: BOX.height - 1 - heights[index],
    width: widths[index],
    height: heights[index],
  });
  return (
    <svg aria-hidden {...BOX}>
      <rect {...rectangle(1)} className={styles.now} />
      <rect {...rectangle(0)} className={styles.was} />
    </svg>
  );
}

export function AdjustmentPicture({ adjustment, kind, contract }: PictureProps): ReactNode {
  const { t } = useTranslation("account");
  const format = useFormat();
  const { before, after, value } = adjustment;
  const progress = useMotionValue(1);
  const play = useCallback((): void => {
    if (prefersReducedMotion()) return;
    progress.jump(0);
    animate(progress, 1, { duration: SECONDS, ease: "linear" });
  }, [progress]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: new terms play it again
  useEffect(play, [play, before.strike, before.size, after.strike, after.size]);

  // The name is the exchange's, so it stays in Persian and in rials.
  const named = (strike: Amount): ReactNode => (
    <bdi lang="fa" dir="rtl">
      {format.digits(tseName(contract.name, { ...contract, strike }))}
    </bdi>
  );
  const strike = { progress, from: before.strike, to: after.strike, during: STRIKE };
  const kept = kind === "dividend" ? "dividend" : value.moved.value === "0" ? "exact" : "rounded";
  return (
    <figure className={styles.picture}>
      <figcaption>
        <span>
          <del>{named(before.strike)}</del>
          <b>
            <CountUp {...strike}>{(shown) => named(amount(shown))}</CountUp>
          </b>
        </span>
        <IconButton label={t("adjustment.replay")} icon={RotateCcw} onClick={play} />
      </figcaption>
      <div className={styles.terms}>
        <dl>
          <dt>{t("adjustment.strike")}</dt>
          <dd>
            <del>{format.amount(before.strike)}</del>{" "}
            <b>
              <CountUp {...strike}>{(shown) => format.money(shown)}</CountUp>
            </b>
          </dd>
          <dt>{t("adjustment.size")}</dt>
          <dd>
            {before.size !== after.size && <del>{format.number(before.size)}</del>}{" "}
            <b>
              <CountUp progress={progress} from={before.size} to={after.size} during={SIZE}>
                {(shown) => t("adjustment.shares", { shares: shown.toString() })}
              </CountUp>
            </b>
          </dd>
        </dl>
        <Shape adjustment={adjustment} progress={progress} />
      </div>
      <div className={styles.kept}>
        <Note>
          {t(`adjustment.kept.${kept}`, {
            before: value.before.value,
            after: value.after.value,
            moved: value.moved.value,
          })}
        </Note>
        <WhyButton name={t("adjustment.title")} terms={[adjustment.strike, adjustment.size, value.moved]} />
      </div>
    </figure>
  );
}
