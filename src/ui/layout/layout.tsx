import type { ComponentProps, ReactNode } from "react";
import { classNames } from "../class-names.ts";
import styles from "./layout.module.css";

type LayoutBoxProps = ComponentProps<"div"> & { gap?: 1 | 2 | 3 | 4 | 5 | 6 };

function box(baseClass: string | undefined, { gap, className, ...rest }: LayoutBoxProps): ReactNode {
  return <div className={classNames(baseClass, gap && styles[`gap${gap}`], className)} {...rest} />;
}

export const Stack = (props: LayoutBoxProps): ReactNode => box(styles.stack, props);

/** Wraps when it runs out of room. */
export const Row = (props: LayoutBoxProps): ReactNode => box(styles.row, props);

/** Fields, as many to a line as fit: two on a phone. */
export const FieldGrid = (props: LayoutBoxProps): ReactNode => box(styles.grid, props);

/** Small print: a convention, a caveat, a source. */
export function Note({ className, ...rest }: ComponentProps<"p">): ReactNode {
  return <p className={classNames(styles.note, className)} {...rest} />;
}

interface HeadedProps {
  title: string;
  lead?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

function Heading({
  level: Level,
  title,
  lead,
  actions,
}: Omit<HeadedProps, "children"> & { level: "h1" | "h2" }): ReactNode {
  return (
    <div className={styles.heading}>
      <Level>{title}</Level>
      {actions && <Row gap={1}>{actions}</Row>}
      {lead && <p className={styles.lead}>{lead}</p>}
    </div>
  );
}

/** A screen, with its one `h1`. `narrow` suits reading, and `dense` a table that must start high. */
export function Page({
  narrow,
  dense,
  children,
  ...heading
}: HeadedProps & { narrow?: boolean; dense?: boolean }): ReactNode {
  return (
    <div className={classNames(styles.page, narrow && styles.narrow, dense && styles.dense)}>
      <Heading level="h1" {...heading} />
      {children}
    </div>
  );
}

export function Section({ children, ...heading }: HeadedProps): ReactNode {
  return (
    <section className={styles.stack}>
      <Heading level="h2" {...heading} />
      {children}
    </section>
  );
}
