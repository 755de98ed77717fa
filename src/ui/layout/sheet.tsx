import { X } from "lucide-react";
import { type ReactNode, Suspense, useId, useLayoutEffect, useRef } from "react";
import { useTranslation } from "react-i18next";
import { classNames } from "../class-names.ts";
import { IconButton } from "../controls/button.tsx";
import { Loading } from "./loading.tsx";
import styles from "./sheet.module.css";

interface SheetProps {
  title: string;
  wide?: boolean;
  /** Keeps its full height, for a list that grows and shrinks as it is filtered. */
  tall?: boolean;
  onClose(): void;
  children: ReactNode;
}

/** A modal dialog, open while it is rendered: from the bottom on a phone, centred on a desktop. */
export function Sheet({ title, wide, tall, onClose, children }: SheetProps): ReactNode {
  const { t } = useTranslation();
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();

  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing before removal hands the focus back to what opened it.
    return () => element?.close();
  }, []);

  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the click is on the backdrop, whose key is Escape
    <dialog
      ref={dialog}
      aria-labelledby={heading}
      className={classNames(styles.sheet, wide && styles.wide, tall && styles.tall)}
      onClose={({ target, currentTarget }) => target === currentTarget && !currentTarget.open && onClose()}
      onClick={({ target, currentTarget }) => target === currentTarget && onClose()}
    >
      <div className={styles.head}>
        <h2 id={heading}>{title}</h2>
        <IconButton label={t("close")} icon={X} onClick={onClose} />
      </div>
      <div className={styles.body}>
        <Suspense fallback={<Loading />}>{children}</Suspense>
      </div>
    </dialog>
  );
}
