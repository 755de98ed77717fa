import { BookOpenText } from "lucide-react";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { createPortal } from "react-dom";
import { useTranslation } from "react-i18next";
import styles from "./glossary.module.css";
import type { TermId } from "./term-id.ts";

const TermSheet = lazy(async () => ({ default: (await import("./term-sheet.tsx")).TermSheet }));

interface OpenerProps {
  id: TermId;
  className?: string;
  label?: string;
  children: ReactNode;
}

/** The sheet goes to the body, since a term may stand in a paragraph, a label or a table's heading. */
function Opener({ id, className, label, children }: OpenerProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        aria-haspopup="dialog"
        aria-label={label}
        className={className}
        onClick={() => setOpen(true)}
      >
        {children}
      </button>
      {open &&
        createPortal(
          <Suspense>
            <TermSheet id={id} onClose={() => setOpen(false)} />
          </Suspense>,
          document.body,
        )}
    </>
  );
}

/** A term of the trade, whose meaning opens in place. The glossary loads at the first tap. */
export function GlossaryTerm({ id, children }: { id: TermId; children: ReactNode }): ReactNode {
  return (
    <Opener id={id} className={styles.term}>
      {children}
    </Opener>
  );
}

/** The same, beside a label that is itself a control. */
export function GlossaryHint({ id, name }: { id: TermId; name: string }): ReactNode {
  const { t } = useTranslation();
  return (
    <Opener id={id} className={styles.hint} label={t("meaningOf", { name })}>
      <BookOpenText size={14} aria-hidden />
    </Opener>
  );
}
