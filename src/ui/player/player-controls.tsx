import { type LucideIcon, Pause, Play, RotateCcw, SkipBack, StepBack, StepForward } from "lucide-react";
import type { CSSProperties, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { classNames } from "../class-names.ts";
import { Button, IconButton } from "../controls/button.tsx";
import styles from "./player.module.css";
import { type Player, SPEEDS } from "./use-player.ts";

interface PlayerControlsProps {
  player: Player;
  /** The current step's name, for screen readers on the scrubber. */
  stepName?: string;
  /** What the controls call a step. Days are also named under their buttons. */
  unit?: "step" | "day";
  className?: string;
  /** One more button, at the end of the row. */
  children?: ReactNode;
}

interface StepButtonProps {
  label: string;
  icon: LucideIcon;
  captioned: boolean;
  "aria-disabled": boolean;
  onClick(): void;
}

function StepButton({ captioned, label, ...button }: StepButtonProps): ReactNode {
  if (!captioned) return <IconButton label={label} {...button} />;
  return (
    <Button variant="quiet" className={styles.captioned} {...button}>
      {label}
    </Button>
  );
}

/** Scrubber and transport. Time runs left to right in both languages, as on the charts. */
export function PlayerControls(props: PlayerControlsProps): ReactNode {
  const { player, stepName, unit = "step", className, children } = props;
  const { t } = useTranslation("player");
  const ofDays = unit === "day";
  const words = ofDays ? "day." : "";
  const { index, count, last, playing, speed } = player;
  const place = t(`${words}place`, { step: index + 1, steps: count });
  const finished = player.ended && !playing;
  const faster = SPEEDS[(SPEEDS.indexOf(speed) + 1) % SPEEDS.length] ?? 1;
  const filled = { "--done": count > 1 ? index / (count - 1) : 0 } as CSSProperties;
  // The buttons use `aria-disabled`, not `disabled`, so that they keep focus at either end of the run.
  return (
    <fieldset dir="ltr" className={classNames(styles.controls, "screen-only", className)}>
      <legend className="visually-hidden">{t(`${words}title`)}</legend>
      <input
        type="range"
        className={styles.scrubber}
        style={filled}
        aria-label={t(`${words}scrub`)}
        aria-valuetext={stepName ? `${place}: ${stepName}` : place}
        min={1}
        max={count}
        value={index + 1}
        onChange={(event) => player.goTo(event.target.valueAsNumber - 1)}
      />
      <div className={styles.side}>
        <IconButton
          label={t(`${words}first`)}
          icon={SkipBack}
          aria-disabled={index === 0}
          onClick={() => player.goTo(0)}
        />
        <span dir="auto" className={styles.place} aria-hidden>
          {t("shortPlace", { step: index + 1, steps: count })}
        </span>
      </div>
      <div className={styles.transport}>
        <StepButton
          captioned={ofDays}
          label={t(`${words}back`)}
          icon={StepBack}
          aria-disabled={index === 0}
          onClick={() => player.goTo(index - 1)}
        />
        <IconButton
          variant="primary"
          className={styles.play}
          label={t(playing ? "pause" : finished ? "replay" : "play")}
          icon={playing ? Pause : finished ? RotateCcw : Play}
          onClick={player.toggle}
        />
        <StepButton
          captioned={ofDays}
          label={t(`${words}next`)}
          icon={StepForward}
          aria-disabled={index === last}
          onClick={player.next}
        />
      </div>
      <div className={classNames(styles.side, styles.end)}>
        <Button variant="quiet" dir="auto" className={styles.speed} onClick={() => player.setSpeed(faster)}>
          {t("times", { speed })} <small>{t("speed")}</small>
        </Button>
        {children}
      </div>
    </fieldset>
  );
}
