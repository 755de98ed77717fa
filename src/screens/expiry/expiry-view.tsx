import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import {
  type ExpiryScenario,
  type PositionExpiry,
  startPositionExpiry,
} from "../../engine/clearing/index.ts";
import type { Strategy } from "../../engine/strategies/index.ts";
import { PositionView } from "./position/position-view.tsx";
import { ScenarioView } from "./scenario-view.tsx";
import type { ShowOptions } from "./show.ts";

export type ExpiryDocument = ExpiryScenario | PositionExpiry;

interface ExpiryViewProps extends ShowOptions {
  /** A checked scenario, or a strategy, bare or with the choices made for its expiry. */
  document: ExpiryDocument | Strategy;
  /** Without it nothing can be edited, and the run can still be played. */
  onChange?(document: ExpiryDocument): void;
  /** Offered under a scenario's last step. */
  onward?: ReactNode;
}

// Loaded together and at once, or a step that first needs one would blank the stage while it came.
const NAMESPACES: string[] = ["expiry", "expiry-steps", "player", "terms"];

/** Holds back a component until all of the theatre's text is there. */
export function useTheatreText(): void {
  useTranslation(NAMESPACES as "expiry"[]);
}

/** The expiry theatre, controlled: it keeps nothing in the link or the store. */
export function ExpiryView({ document, onward, ...props }: ExpiryViewProps): ReactNode {
  useTheatreText();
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
