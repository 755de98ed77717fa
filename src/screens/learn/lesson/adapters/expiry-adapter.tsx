import { type ReactNode, useEffect, useRef, useState } from "react";
import type { ExpiryViewState } from "../../../../course/lessons/experiment-state.ts";
import { ExpiryView } from "../../../expiry/index.ts";
import styles from "../experiment-view.module.css";
import type { AdapterProps } from "./adapter-props.ts";

export function ExpiryAdapter({ state, onChange }: AdapterProps<ExpiryViewState>): ReactNode {
  const [atEnd, setAtEnd] = useState(false);
  const area = useRef<HTMLDivElement>(null);
  // The player owns its position, so `played` is synced again after the state is reset.
  useEffect(() => {
    if (state.played !== atEnd) onChange({ ...state, played: atEnd });
  }, [state, atEnd, onChange]);

  function stepped(index: number, count: number): void {
    setAtEnd(index === count - 1);
    // Once playback starts, scrolls past the setup so that each step's text and diagram are both visible.
    if (index === 1) area.current?.scrollIntoView({ block: "nearest" });
  }

  return (
    <div ref={area} className={styles.expiry}>
      <ExpiryView document={state.document} parts={["stage"]} onStep={stepped} />
    </div>
  );
}
