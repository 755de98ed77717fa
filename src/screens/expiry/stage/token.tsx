import {
  Ban,
  Banknote,
  CalendarClock,
  CircleOff,
  Gavel,
  Hand,
  Layers,
  Lock,
  LockOpen,
  type LucideIcon,
  Package,
  Receipt,
  Ticket,
  TicketX,
} from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { classNames } from "../../../ui/class-names.ts";
import type { TokenKind } from "./movements.ts";
import styles from "./token.module.css";

export const ICONS: Record<TokenKind, LucideIcon> = {
  contracts: Ticket,
  cash: Banknote,
  shares: Layers,
  futures: CalendarClock,
  goods: Package,
  request: Hand,
  refused: Ban,
  margin: Lock,
  released: LockOpen,
  penalty: Gavel,
  charge: Receipt,
  lapsed: TicketX,
  failed: CircleOff,
};

/** The class that sets `--tone` and `--tint` for a token kind. */
export function toneOf(kind: TokenKind): string | undefined {
  return styles[kind];
}

type TokenProps = ComponentProps<"span"> & { kind: TokenKind; resting?: boolean };

/** A chip for money, shares, contracts or a request. The icon identifies it without relying on colour. */
export function Token({ kind, resting, className, children, ...rest }: TokenProps): ReactNode {
  const Icon = ICONS[kind];
  return (
    <span
      className={classNames(
        styles.token,
        toneOf(kind),
        resting && styles.resting,
        !children && styles.bare,
        className,
      )}
      {...rest}
    >
      <Icon size="1.15em" aria-hidden />
      {children}
    </span>
  );
}
