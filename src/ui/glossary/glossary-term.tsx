import { lazy, type ReactNode, Suspense, useState } from "react";
import { createPortal } from "react-dom";
import styles from "./glossary.module.css";
import type { TermId } from "./term-id.ts";

const TermSheet = lazy(async () => ({ default: (await import("./term-sheet.tsx")).TermSheet }));

/**
 * A term that opens its definition; the glossary loads on the first click. The sheet is a portal, since a
 * term may be inside a paragraph, a label or a table heading.
 */
export function GlossaryTerm({ id, children }: { id: TermId; children: ReactNode }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" aria-haspopup="dialog" className={styles.term} onClick={() => setOpen(true)}>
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
