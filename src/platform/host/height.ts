/** Content that is being replaced is briefly short, and the host's page must not jump for that. */
const SETTLE_MS = 150;

/** Reports the content's height: at once when it grows, and once it has settled when it shrinks. */
export function followHeight(content: HTMLElement, report: (height: number) => void): void {
  let reported = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function measure(hasSettled: boolean): void {
    const height = Math.ceil(content.getBoundingClientRect().height);
    clearTimeout(timer);
    // A frame that its host has hidden has no size worth keeping.
    if (height === reported || content.clientWidth === 0) return;
    if (height < reported && (!hasSettled || content.querySelector("[data-loading]"))) {
      timer = setTimeout(measure, SETTLE_MS, true);
      return;
    }
    reported = height;
    report(height);
  }

  measure(true);
  new ResizeObserver(() => measure(false)).observe(content);
}
