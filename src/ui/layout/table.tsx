import type { ReactNode } from "react";
import styles from "./table.module.css";

interface TableProps {
  caption: string;
  /** Hides the caption visually, but not from screen readers. */
  hideCaption?: boolean;
  columns: readonly string[];
  /** The body's `tr` elements. */
  children: ReactNode;
}

function markHiddenSides(scroller: HTMLElement | null): (() => void) | undefined {
  const table = scroller?.firstElementChild;
  if (!scroller || !table) return undefined;
  const mark = (): void => {
    const [frame, whole] = [scroller.getBoundingClientRect(), table.getBoundingClientRect()];
    scroller.toggleAttribute("data-more-left", whole.left < frame.left - 2);
    scroller.toggleAttribute("data-more-right", whole.right > frame.right + 2);
  };
  const observer = new ResizeObserver(mark);
  for (const element of [scroller, table]) observer.observe(element);
  scroller.addEventListener("scroll", mark);
  return () => {
    observer.disconnect();
    scroller.removeEventListener("scroll", mark);
  };
}

export function TableHead({ columns, hidden }: { columns: readonly string[]; hidden?: boolean }): ReactNode {
  return (
    <thead className={hidden ? "visually-hidden" : undefined}>
      <tr>
        {columns.map((column, index) => (
          <th key={index} scope="col">
            {column}
          </th>
        ))}
      </tr>
    </thead>
  );
}

/** A table that scrolls sideways by itself, so that the page never does. */
export function Table({ caption, hideCaption, columns, children }: TableProps): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must take the keyboard
    <section ref={markHiddenSides} className={styles.scroller} aria-label={caption} tabIndex={0}>
      <table className={styles.table}>
        <caption className={hideCaption ? "visually-hidden" : undefined}>{caption}</caption>
        <TableHead columns={columns} />
        <tbody>{children}</tbody>
      </table>
    </section>
  );
}
