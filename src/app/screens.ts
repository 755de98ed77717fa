import { ChartSpline, CirclePlay, GraduationCap, type LucideIcon, Table2, Wallet } from "lucide-react";
import { type ComponentType, lazy } from "react";
import { BuildScreen, PortfolioScreen } from "../screens/builder/index.ts";

export type ScreenName = "build" | "account" | "expiry" | "market" | "learn" | "rules" | "portfolio";

interface Screen {
  /** Its route is `#/<name>`, with anything below that. */
  name: ScreenName;
  View: ComponentType;
}

/** All but the first are lazy-loaded. */
export const SCREENS: readonly Screen[] = [
  { name: "build", View: BuildScreen },
  {
    name: "account",

    View: lazy(async () => ({ default: (await import("../screens/account/index.ts")).AccountScreen })),
  },
  {
    name: "expiry",

    View: lazy(async () => ({ default: (await import("../screens/expiry/index.ts")).ExpiryScreen })),
  },
  {
    name: "market",

    View: lazy(async () => ({ default: (await import("../screens/market/index.ts")).MarketScreen })),
  },
  {
    name: "learn",

    View: lazy(async () => ({ default: (await import("../screens/learn/index.ts")).LearnScreen })),
  },
  {
    name: "rules",

    View: lazy(async () => ({ default: (await import("../screens/rules/index.ts")).RulesScreen })),
  },
  { name: "portfolio", View: PortfolioScreen },
];

export interface Place {
  name: "learn" | "strategy" | "simulator" | "market" | "positions";
  icon: LucideIcon;
  screens: readonly [ScreenName, ...ScreenName[]];
}

/** In navigation order. Their icons load with this file, which saves the first screen a request for each. */
export const PLACES: readonly Place[] = [
  { name: "learn", icon: GraduationCap, screens: ["learn", "rules"] },
  { name: "strategy", icon: ChartSpline, screens: ["build"] },
  { name: "simulator", icon: CirclePlay, screens: ["expiry", "account"] },
  { name: "market", icon: Table2, screens: ["market"] },
  { name: "positions", icon: Wallet, screens: ["portfolio"] },
];
