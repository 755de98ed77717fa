import { Package } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import type { Assignment } from "../../../course/assignments/assignment.ts";
import { download } from "../../../platform/download.ts";
import { siteFiles } from "../../../platform/site/site-files.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { scormZip } from "../scorm/zip.ts";
import { fileName } from "./file-name.ts";

/** Exports an assignment, or the whole course if none is given. */
export function ScormButton({
  title,
  assignment,
  children,
}: {
  title: string;
  assignment?: Assignment;
  children: string;
}): ReactNode {
  const { t } = useTranslation("teachers");
  const [state, setState] = useState<"working" | "failed">();

  async function save(): Promise<void> {
    setState("working");
    const site = await siteFiles().catch(() => undefined);
    if (site)
      download(fileName([title, "scorm"], "zip"), scormZip(site, title, assignment), "application/zip");
    setState(site ? undefined : "failed");
  }

  return (
    <>
      <Button icon={Package} aria-busy={state === "working"} onClick={() => state === "working" || save()}>
        {state === "working" ? t("handOut.packing") : children}
      </Button>
      {state === "failed" && <Notice tone="error">{t("handOut.packFailed")}</Notice>}
    </>
  );
}
