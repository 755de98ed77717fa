import { SlidersHorizontal } from "lucide-react";
import { lazy, type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { Button } from "../../../ui/controls/button.tsx";
import { Sheet } from "../../../ui/layout/sheet.tsx";
import { useNames } from "../names.ts";
import { useRun } from "../use-run.ts";
import styles from "./setup.module.css";

const Setup = lazy(async () => ({ default: (await import("./setup.tsx")).Setup }));

/** Names the run, and opens all that can be changed about it. */
export function Scenario(): ReactNode {
  const { t } = useTranslation("account");
  const names = useNames();
  const { run } = useRun();
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button
        icon={SlidersHorizontal}
        aria-haspopup="dialog"
        className={styles.scenario}
        onClick={() => setOpen(true)}
      >
        <span className="visually-hidden">{t("setup.title")}: </span>
        <span className={styles.name}>
          {names.underlying}
          {t("comma")}
          {names.path(run.path)}
        </span>
      </Button>
      {open && (
        <Sheet title={t("setup.title")} onClose={() => setOpen(false)}>
          <Setup onDone={() => setOpen(false)} />
        </Sheet>
      )}
    </>
  );
}
