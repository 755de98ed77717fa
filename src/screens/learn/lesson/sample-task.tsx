import { FlaskConical } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { LessonId } from "../../../course/lessons/catalogue.ts";
import { hasSampleTask, SAMPLE_TASKS } from "../../../course/lessons/sample-tasks.ts";
import { IS_EMBEDDED } from "../../../platform/host/embedded.ts";
import { ButtonLink } from "../../../ui/controls/button.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";

/** Something to look for on the sample market, with the way there. A widget stays on the view that its host chose. */
export function SampleTask({ id }: { id: LessonId }): ReactNode {
  const { t } = useTranslation("learn");
  if (IS_EMBEDDED || !hasSampleTask(id)) return null;
  return (
    <Notice>
      <p>{t(`sample.tasks.${id}`)}</p>
      <ButtonLink
        variant="quiet"
        icon={FlaskConical}
        to={`/market?${new URLSearchParams({ sample: "1", ...SAMPLE_TASKS[id] })}`}
      >
        {t("sample.open")}
      </ButtonLink>
    </Notice>
  );
}
