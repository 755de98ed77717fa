import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import {
  type ExpiryScenario,
  type PositionExpiry,
  startPositionExpiry,
} from "../../engine/clearing/index.ts";
import type { Strategy } from "../../engine/strategies/index.ts";
import type { ChangeOptions } from "../../platform/persistence/use-undo.ts";
import { PositionView } from "./position/position-view.tsx";
import { ScenarioView } from "./scenario-view.tsx";
import type { PlaybackOptions } from "./settled-run.ts";

export type ExpiryRun = ExpiryScenario | PositionExpiry;

interface ExpiryViewProps extends PlaybackOptions {
  /** A checked scenario, or a strategy, bare or with the choices made for its expiry. */
  document: ExpiryRun | Strategy;
  /** If omitted, the view is read-only but can still be played. */
  onChange?(document: ExpiryRun, options?: ChangeOptions): void;
  /** Shown under a scenario's last step and its key step. */
  nextActions?: ReactNode;
}

// Loaded up front, or the first step to need a namespace would suspend and blank the stage.
const NAMESPACES: string[] = ["expiry", "expiry-steps", "player", "terms"];

/** Suspends until all of the expiry view's translations have loaded. */
export function useExpiryText(): void {
  useTranslation(NAMESPACES as "expiry"[]);
}

/** The expiry simulation as a controlled component: it writes nothing to the link or to storage. */
export function ExpiryView({ document, nextActions, ...props }: ExpiryViewProps): ReactNode {
  useExpiryText();
  const shown = useMemo(() => ("book" in document ? startPositionExpiry(document) : document), [document]);
  return "series" in shown ? (
    <ScenarioView scenario={shown} nextActions={nextActions} {...props} />
  ) : (
    <PositionView run={shown} {...props} />
  );
}
