import { type ReactNode, useMemo } from "react";
import type { Expiry } from "../../engine/expiry/expiry.ts";
import { type PositionExpiry, startPositionExpiry } from "../../engine/expiry/position/position-expiry.ts";
import type { Strategy } from "../../engine/strategy/strategy.ts";
import { PositionView } from "./position/position-view.tsx";
import { ScenarioView } from "./scenario-view.tsx";
import type { ShowOptions } from "./show.ts";

export type ExpiryDocument = Expiry | PositionExpiry;

interface ExpiryViewProps extends ShowOptions {
  /** A checked scenario, or a strategy, bare or with the choices made for its expiry. */
  document: ExpiryDocument | Strategy;
  /** Without it nothing can be edited, and the run can still be played. */
  onChange?(document: ExpiryDocument): void;
  /** Offered under a scenario's last step. */
  onward?: ReactNode;
}

/** The expiry theatre, controlled: it keeps nothing in the link or the store. */
export function ExpiryView({ document, onward, ...props }: ExpiryViewProps): ReactNode {
  const shown = useMemo(
    () => (document.kind === "strategy" ? startPositionExpiry(document) : document),
    [document],
  );
  return shown.kind === "expiry" ? (
    <ScenarioView scenario={shown} onward={onward} {...props} />
  ) : (
    <PositionView run={shown} {...props} />
  );
}
