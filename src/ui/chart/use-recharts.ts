import { create } from "zustand";
import type { Axes } from "./axes.tsx";

// Recharts is over a third of the first screen's script, so it loads while the rest renders. `lazy` is
// avoided because React delays content for 300 ms after a Suspense fallback.
export const useRecharts = create<{ Axes?: typeof Axes; error?: unknown }>(() => ({}));
import("./axes.tsx").then(
  ({ Axes }) => useRecharts.setState({ Axes }),
  (error) => useRecharts.setState({ error }),
);
