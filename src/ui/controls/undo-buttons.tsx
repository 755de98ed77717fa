import { Redo2, Undo2 } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { useTranslation } from "react-i18next";
import type { Undo } from "../../platform/persistence/use-undo.ts";
import { IconButton } from "./button.tsx";

interface UndoButtonsProps extends Pick<Undo<unknown>, "undo" | "redo"> {
  /** Leaves out a button that has nothing to do, where a heading is short of room. */
  hideIdle?: boolean;
}

/** Undo and redo, by button and by the usual keys. */
export function UndoButtons({ undo, redo, hideIdle }: UndoButtonsProps): ReactNode {
  const { t } = useTranslation();
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const { code, ctrlKey, metaKey, shiftKey, target } = event;
      // A text field has an undo of its own. `code` is the same on a Persian keyboard.
      const isTyping =
        target instanceof HTMLElement &&
        target.matches("textarea, input:not([type]), [type=text], [type=search]");
      if (!(ctrlKey || metaKey) || isTyping || (code !== "KeyZ" && code !== "KeyY")) return;
      // The browser would also undo the last typing, in a field that has since been left.
      event.preventDefault();
      (code === "KeyZ" && !shiftKey ? undo : redo)?.();
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, [undo, redo]);
  return (
    <>
      {(undo || !hideIdle) && (
        <IconButton label={t("undo")} icon={Undo2} mirrored disabled={!undo} onClick={undo} />
      )}
      {(redo || !hideIdle) && (
        <IconButton label={t("redo")} icon={Redo2} mirrored disabled={!redo} onClick={redo} />
      )}
    </>
  );
}
