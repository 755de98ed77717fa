import { useEffect, useState } from "react";
import { flushSync } from "react-dom";

/** True while printing. It updates synchronously, since the browser lays out right after `beforeprint`. */
export function usePrinting(): boolean {
  const [printing, setPrinting] = useState(false);
  useEffect(() => {
    const follow = ({ type }: Event): void => flushSync(() => setPrinting(type === "beforeprint"));
    addEventListener("beforeprint", follow);
    addEventListener("afterprint", follow);
    return () => {
      removeEventListener("beforeprint", follow);
      removeEventListener("afterprint", follow);
    };
  }, []);
  return printing;
}
