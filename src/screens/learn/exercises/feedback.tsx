import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Verdict } from "../../../course/exercises/problem.ts";
import { GlossedText } from "../../../ui/glossary/glossed-text.tsx";
import { useText } from "../../../ui/i18n/use-text.ts";
import { Notice } from "../../../ui/layout/notice.tsx";

/** The verdict, with the mistake's explanation if one was diagnosed. */
export function Feedback({ verdict }: { verdict: Verdict }): ReactNode {
  const { t } = useTranslation("exercises");
  const text = useText("exercises");
  return (
    <Notice tone={verdict.right ? "good" : "error"}>
      <strong>{t(verdict.right ? "verdict.right" : "verdict.wrong")}</strong>{" "}
      {verdict.mistake && <GlossedText>{text(`mistakes.${verdict.mistake}`)}</GlossedText>}
    </Notice>
  );
}
