import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { useTranslation } from "react-i18next";
import styles from "./loading.module.css";
import { fromFile, fromPaste, type Loader } from "./use-loader.ts";

const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;

/** Takes files dropped anywhere on the window, and whatever is pasted outside a field. */
export function DropTarget({ loader, children }: { loader: Loader; children: ReactNode }): ReactNode {
  const { t } = useTranslation("market");
  const [hovering, setHovering] = useState(false);

  const onDrop = useEffectEvent((event: DragEvent) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    setHovering(false);
    loader.load(...[...(event.dataTransfer?.files ?? [])].map(fromFile));
  });
  const onPaste = useEffectEvent(({ target, clipboardData }: ClipboardEvent) => {
    if (!clipboardData || (target instanceof Element && target.closest("input, textarea"))) return;
    // Excel copies cells as both an image and text. Prefer the text.
    const text = clipboardData.getData("text/plain");
    const files = [...clipboardData.files].map(fromFile);
    if (/[\t\n]/.test(text.trim()) || (text.trim() && files.length === 0)) loader.load(fromPaste(text));
    else if (files.length > 0) loader.load(...files);
  });

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const onDragOver = (event: DragEvent): void => {
      if (!carriesFiles(event)) return;
      event.preventDefault();
      setHovering(true);
    };
    addEventListener("dragover", onDragOver, { signal });
    addEventListener("dragleave", ({ relatedTarget }) => relatedTarget || setHovering(false), { signal });
    addEventListener("drop", (event) => onDrop(event), { signal });
    addEventListener("paste", (event) => onPaste(event), { signal });
    return () => listening.abort();
  }, []);

  return (
    <>
      {children}
      {hovering && <p className={styles.dropOverlay}>{t("ways.release")}</p>}
    </>
  );
}
