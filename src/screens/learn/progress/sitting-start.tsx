import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { NEWEST_GENERATOR } from "../../../course/exercises/versions.ts";
import { MAX_NAME } from "../../../course/progress/format.ts";
import { type Sitting, withSitting } from "../../../course/progress/progress.ts";
import { InputError } from "../../../engine/core/index.ts";
import { normalizeText } from "../../../formats/typed/text.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Field } from "../../../ui/fields/field.tsx";
import { newSeed } from "../exercises/new-seed.ts";
import styles from "./progress.module.css";
import { updateProgress, useProgress, useProgressStorage } from "./store.ts";

export function saveSitting(sitting: Sitting): void {
  updateProgress((progress) => withSitting(progress, sitting));
}

interface SittingStartProps {
  of: string;
  /** The previous attempt. */
  before?: Sitting;
  label: string;
  needsName?: boolean;
  onStart(sitting: Sitting): void;
}

/** Asks for the learner's name and draws the sitting's seed. */
export function SittingStart({ of, before, label, needsName, onStart }: SittingStartProps): ReactNode {
  const { t } = useTranslation("exercises");
  const { sittings } = useProgress();
  const learner = useProgressStorage((storage) => storage.learner);
  const [name, setName] = useState(
    (before ?? sittings[sittings.length - 1])?.name || learner?.slice(0, MAX_NAME) || "",
  );
  const [error, setError] = useState<InputError>();

  function start(): void {
    const clean = normalizeText(name).slice(0, MAX_NAME);
    // Computers are shared, so a different name inherits no attempts or score.
    const earlier = learner !== undefined || before?.name === clean ? before : undefined;
    if (needsName && !clean) setError(new InputError("name-needed"));
    else
      onStart({
        of,
        name: clean,
        seed: newSeed(),
        generator: NEWEST_GENERATOR,
        attempt: (earlier?.attempt ?? 0) + 1,
        answers: [],
        best: earlier?.best,
      });
  }

  return (
    <form
      className={`${styles.start} screen-only`}
      onSubmit={(event) => {
        event.preventDefault();
        start();
      }}
    >
      <Field
        label={t("sitting.name")}
        hint={t(needsName ? "sitting.nameForTeacher" : "sitting.nameOptional")}
        error={name.trim() ? undefined : error}
      >
        {(control) => (
          <input
            {...control}
            autoComplete="name"
            maxLength={MAX_NAME}
            value={name}
            onChange={({ target }) => setName(target.value)}
          />
        )}
      </Field>
      <Button type="submit" variant={before ? "plain" : "primary"}>
        {label}
      </Button>
    </form>
  );
}
