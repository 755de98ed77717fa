import { CircleHelp } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import type { ExperimentState } from "../../../course/lessons/experiment-state.ts";
import { IconButton } from "../../../ui/controls/button.tsx";
import { GlossaryText } from "../../../ui/glossary/glossary-text.tsx";
import { Stack } from "../../../ui/layout/layout.tsx";
import { Sheet } from "../../../ui/layout/sheet.tsx";

type HelpTopic = keyof typeof import("../../../locales/fa/learn.json")["keys"];

function topicsOf(state: ExperimentState): HelpTopic[] {
  switch (state.view) {
    case "build":
      return state.show;
    case "expiry":
      return ["parties", "player"];
    case "account":
      return [`${state.chart}-days`, "player"];
    case "limits":
      return ["orders"];
    case "specification":
      return ["marks"];
  }
}

/** Opens help on reading the current view. */
export function HelpButton({ state }: { state: ExperimentState }): ReactNode {
  const { t } = useTranslation("learn");
  const [open, setOpen] = useState(false);
  return (
    <>
      <IconButton
        label={t("lesson.key")}
        icon={CircleHelp}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      />
      {open && (
        <Sheet title={t("lesson.key")} onClose={() => setOpen(false)}>
          <Stack>
            {topicsOf(state)
              .flatMap((topic) => t(`keys.${topic}`).split("\n"))
              .map((paragraph) => (
                <p key={paragraph}>
                  <GlossaryText>{paragraph}</GlossaryText>
                </p>
              ))}
          </Stack>
        </Sheet>
      )}
    </>
  );
}
