import type { ReactNode } from "react";
import { HashRouter } from "./hash-router.tsx";
import { Routes } from "./routes.tsx";
import { Shell } from "./shell.tsx";

export function App(): ReactNode {
  return (
    <HashRouter>
      <Shell>
        <Routes />
      </Shell>
    </HashRouter>
  );
}
