import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { Link } from "wouter";
import { classNames } from "../class-names.ts";
import styles from "./button.module.css";

interface ButtonAppearance {
  /** One `primary` to a screen; `quiet` has no outline. */
  variant?: "primary" | "plain" | "quiet";
  icon?: LucideIcon;
  /** The icon points along the reading direction, so Persian mirrors it. */
  mirrored?: boolean;
}

function Icon({ icon: Glyph, mirrored }: ButtonAppearance): ReactNode {
  return Glyph && <Glyph size={18} aria-hidden className={mirrored ? "mirrored" : undefined} />;
}

type ButtonProps = ButtonAppearance & ComponentProps<"button">;

export function Button({
  variant = "plain",
  icon,
  mirrored,
  className,
  children,
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button type="button" className={classNames(styles.button, styles[variant], className)} {...rest}>
      <Icon icon={icon} mirrored={mirrored} />
      {children}
    </button>
  );
}

export function IconButton({ label, className, ...rest }: ButtonProps & { label: string }): ReactNode {
  return (
    <Button
      variant="quiet"
      aria-label={label}
      title={label}
      className={classNames(styles.square, className)}
      {...rest}
    />
  );
}

type ButtonLinkProps = ButtonAppearance & { to: string; className?: string; children: ReactNode };

/** A route of the app, looking like a button. */
export function ButtonLink({
  variant = "plain",
  icon,
  mirrored,
  to,
  className,
  children,
}: ButtonLinkProps): ReactNode {
  return (
    <Link to={to} className={classNames(styles.button, styles[variant], className)}>
      <Icon icon={icon} mirrored={mirrored} />
      {children}
    </Link>
  );
}

/** A choice among many that stays pressed, such as a preset or a filter. */
export function Chip({ pressed, className, ...rest }: ButtonProps & { pressed: boolean }): ReactNode {
  return <Button aria-pressed={pressed} className={classNames(styles.chip, className)} {...rest} />;
}
