import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { isGuess, otherKind, type RunEvent, withEvent } from "../../../engine/account/index.ts";
import { Button, IconButton } from "../../../ui/controls/button.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Note, Stack } from "../../../ui/layout/layout.tsx";
import { useRefusal } from "../../../ui/use-refusal.tsx";
import { useRun } from "../use-run.ts";
import { EventForm } from "./event-form.tsx";
import styles from "./setup.module.css";

export function Events(): ReactNode {
  const { t } = useTranslation("account");
  const format = useFormat();
  const { run, simulation, change } = useRun();
  const [refusal, tryTo] = useRefusal();
  const isReplay = run.path.kind === "closes";
  const replace = (old: RunEvent, added?: RunEvent): void =>
    tryTo(() => change(withEvent(run, old, added), { milestone: true }));
  return (
    <Stack gap={2}>
      <ul className={styles.events}>
        {run.events.map((event, index) => {
          const summary = t(`event.${event.kind}.summary`, { replace: event });
          const other = isReplay ? otherKind(simulation.days, event) : undefined;
          return (
            <li key={index}>
              <span>
                <b>{format.longDate(event.date)}</b>: {summary} {isGuess(run, event) && t("event.guess")}
                {other && (
                  <Button variant="quiet" onClick={() => replace(event, other)}>
                    {t(`event.${other.kind}.instead`)}
                  </Button>
                )}
              </span>
              <IconButton
                label={t("event.remove", { summary })}
                icon={Trash2}
                onClick={() => replace(event)}
              />
            </li>
          );
        })}
      </ul>
      {run.events.some((event) => isGuess(run, event)) && <Note>{t("event.guessed")}</Note>}
      {refusal}
      <EventForm key={`${run.market.rules.id} ${run.market.date}`} />
    </Stack>
  );
}
