import { Maximize, Minimize } from "lucide-react";
import { type ReactNode, type RefObject, useMemo, useRef } from "react";
import { useTranslation } from "react-i18next";
import type { Calculation } from "../../../engine/core/index.ts";
import { classNames } from "../../../ui/class-names.ts";
import { IconButton } from "../../../ui/controls/button.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useText } from "../../../ui/i18n/use-text.ts";
import { PlayerControls } from "../../../ui/player/player-controls.tsx";
import { usePlayerKeys } from "../../../ui/player/player-keys.ts";
import { AllocationPanel } from "../panels/allocation-panel.tsx";
import { PricePanel } from "../panels/price-panel.tsx";
import { Stage } from "../stage/stage.tsx";
import { useParties } from "../stage/use-parties.ts";
import { Caption } from "./caption.tsx";
import { type Description, notesOf } from "./describe.ts";
import { describeMargin } from "./describe-margin.ts";
import { PendingContractsTable } from "./pending-contracts-table.tsx";
import styles from "./playback-view.module.css";
import { Timeline } from "./timeline.tsx";
import { useCaptionInView } from "./use-caption-in-view.ts";
import { useFullScreen } from "./use-full-screen.ts";
import type { Playback } from "./use-playback.ts";

interface PlaybackViewProps {
  playback: Playback;
  /** For a caller that needs to scroll this view into sight. */
  area?: RefObject<HTMLElement | null>;
  followed?: string;
  isMainView?: boolean;
  /** Replaces the default final step. */
  finalStep?: Description & { panel: ReactNode; terms: readonly Calculation[] };
  /** Shown under the caption, in full screen too: a decision prompt or its outcome. */
  children?: ReactNode;
}

/** The panel that replaces the party cards in a price or allocation step. */
function usePanel({ settled: { expiry }, step, player: { progress }, names }: Playback): ReactNode {
  return useMemo(() => {
    const shared = { expiry, progress, names };
    if (step.kind === "price") return <PricePanel {...shared} step={step} />;
    return step.kind === "allocation" && <AllocationPanel {...shared} step={step} />;
  }, [expiry, step, progress, names]);
}

/**
 * The timeline, stage, controls and caption: everything shown in full screen. The controls are not pinned, so
 * they cover nothing, and they come before the caption, whose height varies, so that they keep still.
 */
export function PlaybackView({
  playback,
  followed,
  isMainView,
  finalStep,
  children,
  ...props
}: PlaybackViewProps): ReactNode {
  const { settled, player, names, step } = playback;
  const { t } = useTranslation("expiry");
  const { t: playerText } = useTranslation("player");
  const ownArea = useRef<HTMLElement>(null);
  const area = props.area ?? ownArea;
  const [full, toggleFull] = useFullScreen(area);
  usePlayerKeys(player, area, isMainView);
  const goTo = useCaptionInView(area, player, isMainView);
  const panel = usePanel(playback);
  const ending = step.kind === "end" ? finalStep : undefined;
  const description = ending ?? playback.describe(step);
  const parties = useParties(settled, player.index, followed);
  const context = { expiry: settled.expiry, names, format: useFormat(), text: useText("expiry-steps") };
  const margin = describeMargin(step, parties.marginMoves, context);
  const marginTerms =
    step.kind === "positions" ? [...parties.margins.values()].flatMap(({ opening }) => opening ?? []) : [];

  return (
    <section
      ref={area}
      tabIndex={-1}
      aria-label={t("playbackLabel")}
      className={classNames(styles.playbackView, full && styles.full)}
    >
      <Timeline settled={settled} player={player} />
      <Stage
        settled={settled}
        index={player.index}
        step={step}
        progress={player.progress}
        names={names}
        parties={parties}
        followed={followed}
        panel={ending?.panel ?? panel}
      />
      <PlayerControls player={{ ...player, goTo }} stepName={description.title} className={styles.controls}>
        <IconButton
          label={t(full ? "leaveFullScreen" : "fullScreen")}
          icon={full ? Minimize : Maximize}
          onClick={toggleFull}
        />
      </PlayerControls>
      <div className={styles.words}>
        <Caption
          title={description.title}
          text={[description.text, ...margin.sentences].join(" ")}
          rule={description.rule}
          place={playerText("place", { step: player.index + 1, steps: player.count })}
          provenance={step.provenance}
          notes={[...notesOf(step, context), ...margin.notes]}
          terms={ending?.terms ?? [...step.explanation, ...marginTerms]}
          onAsk={() => player.playing && player.toggle()}
        />
        <PendingContractsTable steps={settled.steps} index={player.index} />
        {children}
      </div>
    </section>
  );
}
