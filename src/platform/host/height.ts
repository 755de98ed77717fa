/** Debounces shrinking: content is briefly short while it is replaced, and the host's page must not jump. */
const SETTLE_MS = 150;

/** Reports the content's height: at once when it grows, and once it has settled when it shrinks. */
export function observeHeight(content: HTMLElement, report: (height: number) => void): void {
  let reported = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function measure(hasSettled: boolean): void {
    const height = Math.ceil(content.getBoundingClientRect().height);
    clearTimeout(timer);
    // Zero width means that the host has hidden the frame, so its height is meaningless.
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
