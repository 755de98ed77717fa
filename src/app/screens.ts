import {
  BookOpenText,
  CalendarDays,
  ChartSpline,
  GraduationCap,
  type LucideIcon,
  Scale,
  Table2,
} from "lucide-react";
import { type ComponentType, lazy } from "react";
import { BuildScreen } from "../screens/builder/index.ts";

interface Screen {
  /** Its route is `#/<name>`, with anything below that. */
  name: "build" | "account" | "expiry" | "market" | "learn" | "rules";
  icon: LucideIcon;
  View: ComponentType;
}

/** In navigation order. All but the first are lazy-loaded. */
export const SCREENS: readonly Screen[] = [
  { name: "build", icon: ChartSpline, View: BuildScreen },

  {
    name: "account",
    icon: CalendarDays,
    View: lazy(async () => ({ default: (await import("../screens/account/index.ts")).AccountScreen })),
  },

  {
    name: "expiry",
    icon: Scale,
    View: lazy(async () => ({ default: (await import("../screens/expiry/index.ts")).ExpiryScreen })),
  },

  {
    name: "market",
    icon: Table2,
    View: lazy(async () => ({ default: (await import("../screens/market/index.ts")).MarketScreen })),
  },

  {
    name: "learn",
    icon: GraduationCap,
    View: lazy(async () => ({ default: (await import("../screens/learn/index.ts")).LearnScreen })),
  },

  {
    name: "rules",
    icon: BookOpenText,
    View: lazy(async () => ({ default: (await import("../screens/rules/index.ts")).RulesScreen })),
  },
];
