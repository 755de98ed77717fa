import { lazy } from "react";

export { BuildScreen, ChartScreen } from "./build-screen.tsx";
export { type BuildPart, BuildView } from "./build-view.tsx";
export const PortfolioScreen = lazy(async () => ({
  default: (await import("./positions/positions-screen.tsx")).PositionsScreen,
}));
