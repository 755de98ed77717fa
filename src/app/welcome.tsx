import { X } from "lucide-react";
import { type ReactNode, useCallback, useEffect, useState } from "react";
import { useTranslation } from "react-i18next";
import { LESSONS } from "../course/lessons/catalogue.ts";
import { readStored, storedKeys, writeStored } from "../platform/persistence/storage.ts";
import { classNames } from "../ui/class-names.ts";
import { ButtonLink, IconButton } from "../ui/controls/button.tsx";
import type { ScreenName } from "./screens.ts";
import styles from "./welcome.module.css";

const SEEN = "welcomed";

/** On a first visit, above the builder: what this is, and the way into the course. */
export function Welcome({ current }: { current?: ScreenName }): ReactNode {
  const { t } = useTranslation();
  // Stored work shows an earlier visit.
  const [shown, setShown] = useState(() => !readStored(SEEN) && storedKeys("draft:").length === 0);
  const dismiss = useCallback((): void => {
    writeStored(SEEN, "true");
    setShown(false);
  }, []);
  useEffect(() => {
    if (shown && current === "learn") dismiss();
  }, [shown, current, dismiss]);
  if (!shown || current !== "build") return null;
  return (
    <aside aria-label={t("welcome.label")} className={classNames(styles.welcome, "screen-only")}>
      <p>{t("welcome.text")}</p>
      <ButtonLink variant="primary" to={`/learn/${LESSONS[0].id}`}>
        {t("welcome.lesson")}
      </ButtonLink>
      <IconButton label={t("welcome.dismiss")} icon={X} onClick={dismiss} />
    </aside>
  );
}
