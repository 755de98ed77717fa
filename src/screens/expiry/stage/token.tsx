import {
  Ban,
  Banknote,
  CalendarClock,
  CircleOff,
  Gavel,
  Hand,
  Layers,
  type LucideIcon,
  Package,
  Receipt,
  ShieldCheck,
  Ticket,
  TicketX,
} from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { classNames } from "../../../ui/class-names.ts";
import type { Look } from "./flights.ts";
import styles from "./token.module.css";

export const ICONS: Record<Look, LucideIcon> = {
  contracts: Ticket,
  cash: Banknote,
  shares: Layers,
  futures: CalendarClock,
  goods: Package,
  request: Hand,
  refused: Ban,
  margin: ShieldCheck,
  penalty: Gavel,
  charge: Receipt,
  lapsed: TicketX,
  failed: CircleOff,
};

/** The class that sets `--tone` and `--tint` for a kind of thing, wherever it is drawn. */
export function toneOf(look: Look): string | undefined {
  return styles[look];
}

type TokenProps = ComponentProps<"span"> & { look: Look; resting?: boolean };

/** Money, shares, contracts or a request as a thing that can travel. Its icon tells it apart without colour. */
export function Token({ look, resting, className, children, ...rest }: TokenProps): ReactNode {
  const Icon = ICONS[look];
  return (
    <span className={classNames(styles.token, toneOf(look), resting && styles.resting, className)} {...rest}>
      <Icon size="1.15em" aria-hidden />
      {children}
    </span>
  );
}
