import { type ReactNode, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import type { ExerciseKind } from "../../../course/exercises/catalogue.ts";
import { generate } from "../../../course/exercises/generate.ts";
import { NEWEST_GENERATOR } from "../../../course/exercises/versions.ts";
import { today } from "../../../platform/today.ts";
import { newSeed } from "./new-seed.ts";
import { PracticeCard } from "./practice-card.tsx";

interface EmbeddedExerciseProps {
  kind: ExerciseKind;
  /** Called each time that an exercise is solved, or its answer is shown. */
  onDone(): void;
}

/** Exercises of one kind, one after another, for a lesson to embed. */
export function EmbeddedExercise({ kind, onDone }: EmbeddedExerciseProps): ReactNode {
  const { t } = useTranslation("exercises");
  const [{ seed, again }, setCurrent] = useState(() => ({ seed: newSeed(), again: false }));
  const exercise = useMemo(
    () => generate({ source: kind, seed, version: NEWEST_GENERATOR }, today()),
    [kind, seed],
  );
  return (
    <PracticeCard
      key={`${kind} ${seed}`}
      exercise={exercise}
      focusOnMount={again}
      embedded
      onDone={onDone}
      next={{ label: t("actions.another"), onClick: () => setCurrent({ seed: newSeed(), again: true }) }}
    />
  );
}
