import { type RefObject, useEffect, useState } from "react";

/**
 * Lets an element fill the screen. Where the browser refuses, as on an iPhone or in some frames, it still fills
 * the window, and Escape leaves either way.
 */
export function useFullScreen(element: RefObject<HTMLElement | null>): [boolean, () => void] {
  const [full, setFull] = useState(false);
  useEffect(() => {
    if (!full) return;
    const onChange = (): void => setFull(document.fullscreenElement !== null);
    const onKeyDown = ({ key }: KeyboardEvent): void => {
      if (key === "Escape" && !document.querySelector("dialog[open]")) setFull(false);
    };
    document.addEventListener("fullscreenchange", onChange);
    addEventListener("keydown", onKeyDown);
    return () => {
      document.removeEventListener("fullscreenchange", onChange);
      removeEventListener("keydown", onKeyDown);
      if (document.fullscreenElement) void document.exitFullscreen();
    };
  }, [full]);

  function toggle(): void {
    setFull(!full);
    if (full) return;
    element.current?.requestFullscreen?.().catch(() => {});
    // Move focus off the button, so that the space bar plays and pauses.
    element.current?.focus();
  }
  return [full, toggle];
}
