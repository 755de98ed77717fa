import { create } from "zustand";
import type { Axes } from "./axes.tsx";

// Recharts is over a third of the first screen's script, so it is on its way while the rest is rendered.
// Not through `lazy`: React holds back what follows a fallback for 300 ms.
export const useRecharts = create<{ Axes?: typeof Axes; error?: unknown }>(() => ({}));
import("./axes.tsx").then(
  ({ Axes }) => useRecharts.setState({ Axes }),
  (error) => useRecharts.setState({ error }),
);
