import { ArrowLeft } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { useTranslation } from "react-i18next";
import { Button } from "../controls/button.tsx";
import { Row, Stack } from "../layout/layout.tsx";
import { Sheet } from "../layout/sheet.tsx";
import styles from "./glossary.module.css";
import { OtherNames } from "./other-names.tsx";
import type { TermId } from "./term-id.ts";
import { runsOf } from "./term-links.ts";

/** A term's meaning. Terms within it open in the same sheet, with a way back. */
export function TermSheet({ id, onClose }: { id: TermId; onClose(): void }): ReactNode {
  const { t } = useTranslation("glossary");
  const [trail, setTrail] = useState([id]);
  const meaning = useRef<HTMLParagraphElement>(null);
  const [shown = id, previous] = trail;

  function follow(next: TermId[]): void {
    setTrail(next);
    // The clicked button is about to unmount, so move focus off it.
    meaning.current?.focus();
  }

  return (
    <Sheet title={t(`entries.${shown}.term`)} onClose={onClose}>
      <Stack gap={2}>
        <OtherNames id={shown} />
        <p ref={meaning} tabIndex={-1} aria-live="polite" className={styles.meaning}>
          {runsOf(t(`entries.${shown}.text`)).map(({ at, text, term }) =>
            term ? (
              <button key={at} type="button" className={styles.term} onClick={() => follow([term, ...trail])}>
                {text}
              </button>
            ) : (
              text
            ),
          )}
        </p>
        {previous && (
          <Row>
            <Button variant="quiet" icon={ArrowLeft} mirrored onClick={() => follow(trail.slice(1))}>
              {t("back", { term: t(`entries.${previous}.term`) })}
            </Button>
          </Row>
        )}
      </Stack>
    </Sheet>
  );
}
