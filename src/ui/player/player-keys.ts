import { type RefObject, useEffect, useEffectEvent } from "react";
import type { Player } from "./use-player.ts";

const HANDLES_OWN_KEYS = "input, select, textarea, dialog, [role=tab], [tabindex='0']";

/** Time runs left to right in both languages. A presenter's clicker sends the page keys. */
function actionOf(key: string, player: Player): (() => void) | undefined {
  const back = (): void => player.goTo(player.index - 1);
  const actions: Record<string, () => void> = {
    ArrowRight: player.next,
    ArrowLeft: back,
    PageDown: player.next,
    PageUp: back,
    Home: () => player.goTo(0),
    End: () => player.goTo(player.last),
    " ": player.toggle,
  };
  return actions[key];
}

/** Drives the player from the keyboard while the focus is in `area`; the arrows also when nothing has the focus. */
export function usePlayerKeys(player: Player, area: RefObject<HTMLElement | null>, isMainView = false): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent): void => {
    const { key, target } = event;
    if (event.altKey || event.ctrlKey || event.metaKey || !(target instanceof Element)) return;
    const unfocused = isMainView && target.matches("body, main") && key.startsWith("Arrow");
    const inside = area.current?.contains(target) && !target.closest(HANDLES_OWN_KEYS);
    if (!(inside || unfocused) || (key === " " && target.closest("button, a, summary"))) return;
    const action = actionOf(key, player);
    if (action) event.preventDefault();
    action?.();
  });

  useEffect(() => {
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
}
