const MIN_VISIBLE_HEIGHT = 320;

/**
 * Allows `focus` and `scrollIntoView` only while the widget has focus, because from a frame both would
 * scroll the host's page.
 */
function guardFocusAndScroll(): void {
  const methods = [
    [HTMLElement.prototype, "focus"],
    [SVGElement.prototype, "focus"],
    [Element.prototype, "scrollIntoView"],
  ] as const;
  for (const [owner, name] of methods) {
    const original = Reflect.get(owner, name);
    Reflect.set(owner, name, function (this: Element, ...args: unknown[]) {
      if (document.hasFocus()) original.apply(this, args);
    });
  }
}

/** The frame may be taller than the host's window, and a dialog must open in the part that is in view. */
function trackVisibleArea(): void {
  const root = document.documentElement;
  const observer = new IntersectionObserver(([entry]) => {
    observer.disconnect();
    if (!entry) return;
    const room = Math.min(innerHeight, Math.max(entry.intersectionRect.height, MIN_VISIBLE_HEIGHT));
    const top = Math.min(entry.intersectionRect.top, innerHeight - room);
    root.style.setProperty("--hidden-above", `${top}px`);
    root.style.setProperty("--hidden-below", `${innerHeight - top - room}px`);
  });
  // A frame gets no event when its host scrolls, so measure on the input that precedes any dialog.
  for (const event of ["pointerdown", "keydown", "focusin"]) {
    addEventListener(event, () => observer.observe(root), true);
  }
}

/** A plain link would load another page in the frame, and add to the host's history. */
function openLinksOutside(): void {
  addEventListener("click", ({ target, defaultPrevented }) => {
    const link = target instanceof Element ? target.closest("a") : null;
    if (link && !defaultPrevented && !link.download) link.target = "_blank";
  });
}

export function isolateFromHost(): void {
  guardFocusAndScroll();
  trackVisibleArea();
  openLinksOutside();
}
