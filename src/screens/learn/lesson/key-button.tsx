import { CircleHelp } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import type { Scene } from "../../../course/lessons/scene.ts";
import { IconButton } from "../../../ui/controls/button.tsx";
import { GlossaryText } from "../../../ui/glossary/glossary-text.tsx";
import { Stack } from "../../../ui/layout/layout.tsx";
import { Sheet } from "../../../ui/layout/sheet.tsx";

type Topic = keyof typeof import("../../../locales/fa/learn.json")["keys"];

function topicsOf(scene: Scene): Topic[] {
  switch (scene.view) {
    case "build":
      return scene.show;
    case "expiry":
      return ["parties", "player"];
    case "account":
      return [`${scene.chart}-days`, "player"];
    case "limits":
      return ["orders"];
    case "specification":
      return ["marks"];
  }
}

/** How to read the view, for someone who meets it for the first time. */
export function KeyButton({ scene }: { scene: Scene }): ReactNode {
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
            {topicsOf(scene)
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
