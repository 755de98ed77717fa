/** A ref that scrolls a row to its chosen item. Not `scrollIntoView`, which would also scroll the page, or a host's. */
export function centreInRow(item: HTMLElement | null): void {
  const row = item?.parentElement;
  if (!item || !row) return;
  const [inner, outer] = [item.getBoundingClientRect(), row.getBoundingClientRect()];
  row.scrollBy({ left: inner.left + inner.width / 2 - outer.left - outer.width / 2 });
}
