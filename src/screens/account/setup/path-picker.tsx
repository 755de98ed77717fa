import {
  CirclePause,
  Dices,
  History,
  Lock,
  MoveRight,
  PenLine,
  TrendingDown,
  TrendingUp,
} from "lucide-react";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { useTranslation } from "react-i18next";
import { hasProgress, type PricePath, STORIES, withPath } from "../../../engine/account/index.ts";
import { Chip } from "../../../ui/controls/button.tsx";
import { Note, Row, Stack } from "../../../ui/layout/layout.tsx";
import { Loading } from "../../../ui/layout/loading.tsx";
import { useRefusal } from "../../../ui/use-refusal.tsx";
import { randomPath } from "../new-runs.ts";
import { useRun } from "../use-run.ts";
import { DrawPad } from "./draw-pad.tsx";

const HistoryPicker = lazy(async () => ({ default: (await import("./history-picker.tsx")).HistoryPicker }));

const ICONS = {
  calm: MoveRight,
  rally: TrendingUp,
  crash: TrendingDown,
  queue: Lock,
  halt: CirclePause,
  random: Dices,
  drawn: PenLine,
  closes: History,
};
const CHOICES = [...STORIES, "random", "drawn", "closes"] as const;

export function PathPicker({ onDone }: { onDone(): void }): ReactNode {
  const { t } = useTranslation("account");
  const { run, change } = useRun();
  const { path } = run;
  const [refusal, tryTo] = useRefusal();
  const [browsing, setBrowsing] = useState(false);
  const chosen = browsing ? "closes" : path.kind === "story" ? path.story : path.kind;
  const follow = (next: PricePath, milestone = true): void =>
    tryTo(() => change(withPath(run, next), { milestone }));

  function choose(choice: (typeof CHOICES)[number]): void {
    setBrowsing(choice === "closes");
    if (choice === "random") follow(randomPath());
    else if (choice === "drawn") path.kind !== "drawn" && follow({ kind: "drawn", levels: [1, 1] });
    else if (choice !== "closes") follow({ kind: "story", story: choice });
  }

  return (
    <Stack gap={2}>
      <h3>{t("setup.path")}</h3>
      <Row>
        {CHOICES.map((choice) => (
          <Chip key={choice} icon={ICONS[choice]} pressed={choice === chosen} onClick={() => choose(choice)}>
            {t(`path.${choice}.name`)}
          </Chip>
        ))}
      </Row>
      <Note>{t(`path.${chosen}.about`, { seed: path.kind === "random" ? path.seed : 0 })}</Note>
      {refusal}
      {chosen === "drawn" && path.kind === "drawn" && (
        // Strokes on a run that has not begun are one edit, which choosing the pad has already made undoable.
        <DrawPad
          levels={path.levels}
          onChange={(levels) => follow({ kind: "drawn", levels }, hasProgress(run))}
        />
      )}
      {chosen === "closes" && (
        <Suspense fallback={<Loading />}>
          <HistoryPicker onStarted={onDone} />
        </Suspense>
      )}
    </Stack>
  );
}
