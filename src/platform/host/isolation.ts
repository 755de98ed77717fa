const LEAST_ROOM = 320;

/**
 * A screen moves the focus and scrolls to what it has just shown. From a frame both would move the
 * host's page, so they are allowed only while the user is working in the widget.
 */
function leaveHostAlone(): void {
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
function noteVisiblePart(): void {
  const root = document.documentElement;
  const observer = new IntersectionObserver(([entry]) => {
    observer.disconnect();
    if (!entry) return;
    const room = Math.min(innerHeight, Math.max(entry.intersectionRect.height, LEAST_ROOM));
    const top = Math.min(entry.intersectionRect.top, innerHeight - room);
    root.style.setProperty("--hidden-above", `${top}px`);
    root.style.setProperty("--hidden-below", `${innerHeight - top - room}px`);
  });
  // A dialog follows a tap or a key, and a frame is not told when its host scrolls.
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
  leaveHostAlone();
  noteVisiblePart();
  openLinksOutside();
}
