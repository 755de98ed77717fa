import type { ReactNode } from "react";
import { Router } from "wouter";
import { useHashPath } from "../ui/keeping/location.ts";
import { Routes } from "./routes.tsx";
import { Shell } from "./shell.tsx";

const toHash = (path: string): string => `#${path}`;

export function App(): ReactNode {
  return (
    <Router hook={useHashPath} hrefs={toHash}>
      <Shell>
        <Routes />
      </Shell>
    </Router>
  );
}
