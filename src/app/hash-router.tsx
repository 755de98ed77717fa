import type { ReactNode } from "react";
import { Router } from "wouter";
import { useHashPath } from "../platform/links/location.ts";

const toHash = (path: string): string => `#${path}`;

export function HashRouter({ children }: { children: ReactNode }): ReactNode {
  return (
    <Router hook={useHashPath} hrefs={toHash}>
      {children}
    </Router>
  );
}
