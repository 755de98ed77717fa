import { Maximize, Minimize } from "lucide-react";
import { type ReactNode, type RefObject, useMemo, useRef } from "react";
import { useTranslation } from "react-i18next";
import type { Calculation } from "../../../engine/core/index.ts";
import { classNames } from "../../../ui/class-names.ts";
import { IconButton } from "../../../ui/controls/button.tsx";
import { PlayerControls } from "../../../ui/player/player-controls.tsx";
import { usePlayerKeys } from "../../../ui/player/player-keys.ts";
import { AllocationPanel } from "../panels/allocation-panel.tsx";
import { PricePanel } from "../panels/price-panel.tsx";
import { Stage } from "../stage/stage.tsx";
import { Caption } from "./caption.tsx";
import type { Description } from "./describe.ts";
import styles from "./theatre.module.css";
import { Timeline } from "./timeline.tsx";
import { useCaptionInView } from "./use-caption-in-view.ts";
import { useFullScreen } from "./use-full-screen.ts";
import type { Performance } from "./use-performance.ts";
import { WaitingTable } from "./waiting-table.tsx";

interface TheatreProps {
  performance: Performance;
  /** For a caller that must bring the theatre into view. */
  area?: RefObject<HTMLElement | null>;
  followed?: string;
  alone?: boolean;
  /** A last step of the caller's own, in place of the plain ending. */
  finale?: Description & { panel: ReactNode; terms: readonly Calculation[] };
  /** Under the caption, and in view in full screen too: a decision to make, or what it brought. */
  children?: ReactNode;
}

/** The picture that takes the parties' place in a step that moves nothing between them. */
function usePanel({ show: { expiry }, step, player: { progress }, names }: Performance): ReactNode {
  return useMemo(() => {
    const shared = { expiry, progress, names };
    if (step.kind === "price") return <PricePanel {...shared} step={step} />;
    return step.kind === "allocation" && <AllocationPanel {...shared} step={step} />;
  }, [expiry, step, progress, names]);
}

/** The days, the stage, the step in words and the controls: all that goes on a projector. */
export function Theatre({
  performance,
  followed,
  alone,
  finale,
  children,
  ...props
}: TheatreProps): ReactNode {
  const { show, player, names, step } = performance;
  const { t } = useTranslation("expiry");
  const { t: playerText } = useTranslation("player");
  const ownArea = useRef<HTMLElement>(null);
  const area = props.area ?? ownArea;
  const [full, toggleFull] = useFullScreen(area);
  usePlayerKeys(player, area, alone);
  const goTo = useCaptionInView(area, player, alone);
  const panel = usePanel(performance);
  const ending = step.kind === "end" ? finale : undefined;
  const description = ending ?? performance.describe(step);

  return (
    <section
      ref={area}
      tabIndex={-1}
      aria-label={t("theatre")}
      className={classNames(styles.theatre, full && styles.full)}
    >
      <Timeline show={show} player={player} />
      <Stage
        show={show}
        index={player.index}
        step={step}
        progress={player.progress}
        names={names}
        followed={followed}
        panel={ending?.panel ?? panel}
      />
      <div className={styles.words}>
        <Caption
          title={description.title}
          text={description.text}
          rule={description.rule}
          place={playerText("place", { step: player.index + 1, steps: player.count })}
          provenance={step.provenance}
          terms={ending?.terms ?? step.explanation}
          onAsk={() => player.playing && player.toggle()}
        />
        <WaitingTable steps={show.steps} index={player.index} />
        {children}
      </div>
      <PlayerControls player={{ ...player, goTo }} stepName={description.title} className={styles.controls}>
        <IconButton
          label={t(full ? "leaveFullScreen" : "fullScreen")}
          icon={full ? Minimize : Maximize}
          onClick={toggleFull}
        />
      </PlayerControls>
    </section>
  );
}
