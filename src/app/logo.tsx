import type { ReactNode } from "react";
import { useSite } from "../platform/site/site.ts";
import styles from "./shell.module.css";

/** The site's logo, or our own: a straddle's payoff, which is also a crocus in flower. */
export function Logo(): ReactNode {
  const logo = useSite((site) => site.logo);
  if (logo) return <img src={logo} alt="" className={styles.logo} />;
  return (
    <svg width="26" height="26" viewBox="0 0 32 32" aria-hidden="true">
      <rect width="32" height="32" rx="8" fill="var(--accent)" />
      <path
        d="M7 10l9 14 9-14"
        fill="none"
        stroke="var(--on-accent)"
        strokeWidth="3"
        strokeLinecap="round"
        strokeLinejoin="round"
      />
      <circle cx="16" cy="10" r="2.4" fill="var(--on-accent)" />
    </svg>
  );
}
