import type { Strategy } from "../../../engine/strategies/index.ts";

/** The props of the catalogue, the finder and the saves, each of which offers another position. */
export interface ToolProps {
  strategy: Strategy;
  onOpen(strategy: Strategy): void;
}
